import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { launchChromium } from './chromium.js';
import { type SiteOptions, startSite } from './site.js';

interface PageOptions extends SiteOptions {
  readonly context?: BrowserContextOptions;
  /** Runs in the page before any of its own scripts. */
  readonly before?: string | (() => void);
}

/** One Chromium for the test file. Each page has its own origin and storage, and an uncaught error in it fails the test. */
export function useBrowser() {
  let browser: Browser;
  const open: { close(): Promise<void> }[] = [];
  const errors: string[] = [];
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterEach(async () => {
    await Promise.all(open.splice(0).map((part) => part.close()));
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());
  return {
    async open(options: PageOptions = {}) {
      const [site, context] = await Promise.all([startSite(options), browser.newContext(options.context)]);
      open.push(context, site);
      context.on('weberror', (uncaught) => errors.push(uncaught.error().stack || uncaught.error().message));
      if (options.before) await context.addInitScript(options.before);
      const page = await context.newPage();
      await page.goto(site.url());
      return { page, site, context };
    },
  };
}
