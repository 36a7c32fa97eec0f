// Writes the dump anew with the built packages: node packages/server/test/stored/make-s3-dump.mjs
// A released format's dump must stay as it is. For a new format, give S3_DUMP a new name first.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { launchS3 } from '../support/s3-server.mjs';
import { openLoader, S3_DUMP } from './s3-scenario.mjs';

const source = await sharp({ create: { width: 32, height: 24, channels: 3, background: '#c86400' } })
  .png()
  .toBuffer();
const headers = { 'cache-control': `max-age=${50 * 365 * 86_400}` };

const folder = mkdtempSync(join(tmpdir(), 'imageloader-dump-'));
const s3 = await launchS3(folder);
try {
  const opened = openLoader(s3, async () => new Response(source, { headers }));
  const replies = await opened.replies();
  await opened.close();
  const objects = {};
  for (const key of await s3.keys(''))
    objects[key] = (await s3.call('GET', `cache/${key}`)).toString('base64');
  writeFileSync(S3_DUMP, `${JSON.stringify({ replies, objects }, null, 2)}\n`);
} finally {
  await s3.kill();
  rmSync(folder, { recursive: true });
}
