import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import sharp from 'sharp';
import { assertShows, rounded } from '../checks/pictures.js';
import { sampleOf } from '../harness/manual.js';
import type { Setup } from '../harness/trial.js';

const quickStart: Setup = async ({ project, check, screenshot }) => {
  project.copy('examples/apps/vite-react/photos', 'photos');
  const names = readdirSync(project.path('photos'));
  project.write('photos/notes.txt', 'Not a picture');
  project.write('thumbnails.mjs', sampleOf('docs/start-node.md', 'thumbnails.mjs'));
  await project.install(['core', 'engine-sharp']);
  await check('it makes a thumbnail of each picture, and reports the file that is none', async () => {
    assert.match(await project.run('node thumbnails.mjs'), /^UNSUPPORTED_FORMAT: .*notes\.txt[^\n]*\n$/);
    const thumbnails = names.map((name) => readFileSync(project.path(`thumbnails/${name}.webp`)));
    for (const [i, name] of names.entries())
      await assertShows(thumbnails[i]!, rounded(sharp(project.path(`photos/${name}`)), 160, 16));
    assert.equal((await sharp(thumbnails[names.indexOf('sunrise.gif')]).metadata()).pages, 4);
    const stills = await Promise.all(thumbnails.map((file) => sharp(file).png().toBuffer()));
    await sharp(stills, { join: { across: 6, shim: 12, background: '#fff0' } }).toFile(
      screenshot('thumbnails'),
    );
  });
};

export const nodeSetups: Record<string, Setup> = { 'node-quick-start': quickStart };
