import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import sharp from 'sharp';
import { drawSample } from '../../examples/src/sample-photo.js';
import { tsc } from '../../scripts/workspace.mjs';
import { launchChromium } from '../../test-support/browser/chromium.js';
import type { App } from './app.js';

const photo = await drawSample(0, 1600, 1200);
const expected = await sharp(photo)
  .resize(800, 600)
  .blur({ sigma: 16.6, minAmplitude: 0.01 })
  .raw()
  .toBuffer();

export interface JobOptions {
  /** The engine that must serve. */
  readonly engine: string;
  /** Whether to ask for it by name. Otherwise it must be the first that is installed. */
  readonly named?: boolean;
  readonly program?: 'main-job.mjs' | 'main-job.cjs';
  readonly node?: string;
  readonly umbrella?: boolean;
}

/** Runs the main job in the app, and looks at the picture that it wrote. */
export async function checkMainJob(
  app: App,
  { engine, named, program = 'main-job.mjs', node = 'node', umbrella }: JobOptions,
): Promise<void> {
  const out = join(app.folder, 'out.png');
  rmSync(out, { force: true });
  app.write('photo.jpg', photo);
  app.copy(program, umbrella);
  assert.equal(app.run(`${node} ${program}`, { IMAGELOADER_ENGINE: named ? engine : '' }), engine);
  const { data, info } = await sharp(readFileSync(out)).raw().toBuffer({ resolveWithObject: true });
  assert.deepEqual([info.width, info.height, info.channels, data[3]], [800, 600, 4, 0]);
  const difference =
    expected.reduce((sum, value, i) => sum + Math.abs(value - data[i + Math.floor(i / 3)]!), 0) /
    expected.length;
  assert.ok(difference < 3, `the picture is off by a mean of ${difference}`);
}

/** A Node project has no DOM types and a page has none of Node's. The packages' own declarations are checked too. */
export function checkTypes(app: App, umbrella = false): void {
  const projects = {
    'node-types.ts': { module: 'nodenext', lib: ['es2023'], types: ['node'] },
    'page.ts': { module: 'esnext', moduleResolution: 'bundler', lib: ['es2022', 'dom'], types: [] },
  };
  for (const [file, options] of Object.entries(projects)) {
    app.copy(file, umbrella);
    app.write(
      'tsconfig.json',
      JSON.stringify({
        files: [file],
        compilerOptions: { ...options, target: 'es2022', strict: true, noEmit: true },
      }),
    );
    app.run(`node "${tsc}" --project .`);
  }
}

const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript' };

/** Builds a page with Vite and no configuration, and runs it in Chromium. */
export async function checkVite(app: App, umbrella = false): Promise<void> {
  app.copy('page.ts', umbrella);
  app.write('index.html', '<!doctype html><body><script type="module" src="/page.ts"></script>');
  app.write('public/photo.jpg', photo);
  app.run('node node_modules/vite/bin/vite.js build');
  const server = createServer(({ url = '' }, response) => {
    try {
      response
        .setHeader('content-type', TYPES[extname(url)] ?? 'application/octet-stream')
        .end(readFileSync(join(app.folder, 'dist', url)));
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html`);
    await page.waitForFunction('document.title', undefined, { timeout: 60_000 });
    assert.equal(await page.title(), 'canvas 800 true');
  } finally {
    await browser.close();
    server.close();
  }
}
