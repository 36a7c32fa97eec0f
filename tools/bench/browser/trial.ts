import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium, type Page } from 'playwright-core';
import sharp from 'sharp';
import { launchOptions } from '../../../test-support/browser/chromium.js';
import { COLUMNS, ROWS, TILE } from './grid.js';
import { watchMemory } from './memory.js';

/** Lets a new browser, or a finished page, end its background work. */
const SETTLE_MS = 1500;
const PATIENCE_MS = 120_000;

/** Whether the page's magenta still shows at the foot of any tile. */
function hasGaps(screen: Buffer): boolean {
  return Array.from({ length: COLUMNS * ROWS }, (_, i) => {
    const x = ((i % COLUMNS) + 0.5) * TILE.width;
    const y = (Math.floor(i / COLUMNS) + 1) * TILE.height - 10;
    const [r, g, b] = screen.subarray((y * COLUMNS * TILE.width + x) * 3);
    return r! > 240 && g! < 15 && b! > 240;
  }).includes(true);
}

/** From the navigation until a screenshot has every tile in it. */
async function untilPainted(page: Page, navigate: () => Promise<unknown>) {
  const session = await page.context().newCDPSession(page);
  const startedAt = performance.now();
  await navigate();
  await page.evaluate('loaded.then(() => {})');
  while (performance.now() - startedAt < PATIENCE_MS) {
    const { data } = await session.send('Page.captureScreenshot', {
      format: 'jpeg',
      quality: 95,
      optimizeForSpeed: true,
    });
    const ms = performance.now() - startedAt;
    const screen = await sharp(Buffer.from(data, 'base64')).raw().toBuffer();
    if (!hasGaps(screen)) return { ms, screen };
  }
  throw new Error(`${page.url()} was never painted in full`);
}

/** Opens a page in a new browser with a new profile on disk, and then reloads it. */
export async function trial(url: string) {
  const profile = mkdtempSync(join(tmpdir(), 'imageloader-bench-'));
  const viewport = { width: COLUMNS * TILE.width, height: ROWS * TILE.height };
  const context = await chromium.launchPersistentContext(profile, { ...(await launchOptions()), viewport });
  try {
    const page = context.pages()[0]!;
    await page.goto(new URL('/blank.html', url).href);
    await page.screenshot();
    await sleep(SETTLE_MS);
    const growth = await watchMemory(context.browser()!);
    const cold = await untilPainted(page, () => page.goto(url, { waitUntil: 'commit' }));
    const memoryMb = growth();
    await sleep(SETTLE_MS);
    const longestTaskMs = await page.evaluate<number>('longestTask');
    const reload = await untilPainted(page, () => page.reload({ waitUntil: 'commit' }));
    return { cold, reload, memoryMb, longestTaskMs };
  } finally {
    await context.close();
    rmSync(profile, { recursive: true, force: true });
  }
}
