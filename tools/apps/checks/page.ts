import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Locator, Page } from 'playwright-core';
import sharp, { type Sharp } from 'sharp';
import { sampleOf } from '../harness/manual.js';
import { photo } from '../harness/origin.js';
import type { Project } from '../harness/project.js';
import type { Trial } from '../harness/trial.js';
import { assertJobs, copyProbes, type Expected, type Probe } from './jobs.js';
import { assertShows, rounded } from './pictures.js';

/** A development server compiles a page or a route when it is first asked for. */
const PATIENCE_MS = 240_000;

/** A warning that comes of the machine's load, and not of the app. */
export const BUSY_MACHINE = /the disk cache failed.*it gave no answer/;

/** Opens a page in a new profile. Any error, or any warning of ours, fails the work, unless it is expected. */
export async function withPage(
  { browser }: Trial,
  url: string,
  work: (page: Page) => Promise<unknown>,
  expectedNoise?: RegExp,
): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 800, height: 560 } });
  const faults: string[] = [];
  page.setDefaultTimeout(PATIENCE_MS);
  page.on('pageerror', (error) => faults.push(error.stack || String(error)));
  page.on('console', (message) => {
    if ([BUSY_MACHINE, expectedNoise].some((noise) => noise?.test(message.text()))) return;
    if (message.type() === 'error' || message.text().includes('imageloader:'))
      faults.push(`${message.text()} (${message.location().url})`);
  });
  try {
    assert.equal((await page.goto(url))?.status(), 200);
    await work(page);
  } catch (error) {
    faults.push(String((error as Error).stack));
  }
  await page.close();
  assert.ok(faults.length === 0, faults.join('\n'));
}

/** Tries until it passes, since a picture takes a while to come and to fade in. */
export async function eventually(work: () => Promise<unknown>): Promise<void> {
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(200)) {
    try {
      return void (await work());
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Playwright hides the caret by restyling every input, which React reports if the page has not hydrated yet. */
const shotOf = (element: Locator) => element.screenshot({ caret: 'initial' });

export function assertDisplays(element: Locator, expected: Sharp, tolerance?: number): Promise<void> {
  return eventually(async () => assertShows(await shotOf(element), expected.clone(), tolerance));
}

/** That the element shows two different frames of this file. */
export async function assertPlays(element: Locator, file: string): Promise<void> {
  const { pages } = await sharp(file).metadata();
  const seen = new Set<number>();
  await eventually(async () => {
    const shot = await shotOf(element);
    const frames = Array.from({ length: pages! }, (_, page) =>
      assertShows(shot, sharp(file, { page })).then(() => page),
    );
    seen.add(await Promise.any(frames));
    assert.ok(seen.size > 1, 'the animation stands still');
  });
}

export function pageProbe(page: Page): Probe {
  return async (input) => {
    await page.waitForFunction('globalThis.probe');
    return page.evaluate(`probe(${JSON.stringify(input)})`);
  };
}

/** Puts the probes in a folder, with the manual's samples for a page, and what those ask for under `publicFolder`. */
export function addProbes(project: Project, folder: string, publicFolder = 'public'): void {
  copyProbes(project, folder);
  const samples = {
    'init.ts': sampleOf('docs/react.md', 'ImageLoader.init'),
    'avatar.tsx': sampleOf('docs/react.md', 'function Avatar'),
    'banner.tsx': sampleOf('docs/react.md', 'function Banner'),
    'into.ts': sampleOf('docs/browser.md', '.animate('),
    'view.ts': sampleOf('docs/view.md', "import '@imageloader/view'"),
  };
  for (const [name, code] of Object.entries(samples)) project.write(`${folder}/${name}`, code);
  for (const name of ['photos/1.jpg', 'private/avatars/7.jpg'])
    project.write(`${publicFolder}/${name}`, photo);
}

/** For a page that shows probes/samples.jsx. */
export async function checkSamplesPage(
  trial: Trial,
  mode: string,
  url: string,
  { react = true, ...expected }: Expected & { react?: boolean } = {},
): Promise<void> {
  await trial.check(
    `${mode}: the manual's samples show their pictures, and the page reads and writes every format`,
    () =>
      withPage(trial, url, async (page) => {
        const grey = await sharp(photo).resize(48, 48).greyscale().png().toBuffer();
        await assertDisplays(page.locator('#into'), sharp(photo));
        await assertDisplays(page.getByRole('img', { name: 'A lake' }), sharp(photo));
        if (react) {
          await assertDisplays(page.locator('#samples header'), sharp(photo).resize(240).blur(1.7));
          await assertDisplays(page.getByRole('img', { name: 'Ada' }), rounded(sharp(grey), 48), 8);
        }
        await page.screenshot({ path: trial.screenshot(`${mode}-samples`) });
        await assertJobs(
          await pageProbe(page)({ name: 'jobs', origin: trial.origin.url }),
          'canvas',
          expected,
        );
      }),
  );
}
