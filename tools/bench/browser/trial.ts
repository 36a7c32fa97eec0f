import { setTimeout as sleep } from 'node:timers/promises';
import sharp from 'sharp';
import { type Send, startChromium } from './devtools.js';
import { COLUMNS, ROWS, TILE } from './grid.js';
import { watchMemory } from './memory.js';

/** Lets a new browser, or a finished page, end its background work. */
const SETTLE_MS = 1500;
const PATIENCE_MS = 600_000;

/** Whether the page's magenta still shows at the foot of any tile. */
function hasGaps(screen: Buffer): boolean {
  return Array.from({ length: COLUMNS * ROWS }, (_, i) => {
    const x = ((i % COLUMNS) + 0.5) * TILE.width;
    const y = (Math.floor(i / COLUMNS) + 1) * TILE.height - 10;
    const [r, g, b] = screen.subarray((y * COLUMNS * TILE.width + x) * 3);
    return r! > 240 && g! < 15 && b! > 240;
  }).includes(true);
}

async function evaluate(tab: Send, expression: string) {
  const { result, exceptionDetails } = await tab('Runtime.evaluate', {
    expression,
    awaitPromise: true,
    returnByValue: true,
  });
  if (exceptionDetails) throw new Error(`the page failed: ${result.description}`);
  return result.value;
}

const screenshot = async (tab: Send): Promise<string> =>
  (await tab('Page.captureScreenshot', { format: 'jpeg', quality: 95, optimizeForSpeed: true })).data;

/** From the navigation until a screenshot has every tile in it. */
async function untilPainted(tab: Send, command: string, params?: object) {
  await evaluate(tab, 'delete globalThis.loaded');
  const startedAt = performance.now();
  await tab(command, params);
  let loaded = false;
  while (performance.now() - startedAt < PATIENCE_MS) {
    loaded ||= await evaluate(tab, 'globalThis.loaded?.then(() => true)').catch((thrown) => {
      // Anything else is the earlier page going away under the question.
      if (thrown.message.startsWith('the page failed')) throw thrown;
    });
    if (!loaded) {
      await sleep(5);
      continue;
    }
    const data = await screenshot(tab);
    const ms = performance.now() - startedAt;
    const screen = await sharp(Buffer.from(data, 'base64')).raw().toBuffer();
    if (!hasGaps(screen)) return { ms, screen };
  }
  throw new Error('the page was never painted in full');
}

type Chromium = Awaited<ReturnType<typeof startChromium>>;

async function inNewBrowser<T>(url: string, use: (chromium: Chromium) => Promise<T>): Promise<T> {
  const chromium = await startChromium();
  const { tab, close } = chromium;
  try {
    const viewport = { width: COLUMNS * TILE.width, height: ROWS * TILE.height };
    await tab('Emulation.setDeviceMetricsOverride', { ...viewport, deviceScaleFactor: 1, mobile: false });
    await tab('Page.navigate', { url: new URL('/blank.html', url).href });
    await sleep(SETTLE_MS);
    await screenshot(tab);
    return await use(chromium);
  } finally {
    await close();
  }
}

/** Opens a page in a new browser. */
export const firstVisit = (url: string) =>
  inNewBrowser(url, ({ tab }) => untilPainted(tab, 'Page.navigate', { url }));

/** Opens a page in a new browser, and then reloads it. */
export const trial = (url: string) =>
  inNewBrowser(url, async ({ browser, tab }) => {
    const growth = await watchMemory(browser);
    const cold = await untilPainted(tab, 'Page.navigate', { url });
    const memoryMb = growth();
    await sleep(SETTLE_MS);
    const longestTaskMs: number = await evaluate(tab, 'longestTask');
    return { cold, reload: await untilPainted(tab, 'Page.reload'), memoryMb, longestTaskMs };
  });
