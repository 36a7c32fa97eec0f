import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { launchOptions } from '../../../test-support/browser/chromium.js';

const FLAGS = [
  '--headless',
  '--no-sandbox',
  '--no-first-run',
  '--disable-breakpad',
  '--disable-default-apps',
  '--disable-dev-shm-usage',
  '--disable-extensions',
  '--disable-field-trial-config',
  '--force-color-profile=srgb',
  '--password-store=basic',
  '--use-mock-keychain',
  '--remote-debugging-pipe',
];

// biome-ignore lint/suspicious/noExplicitAny: each command of the protocol has a reply of its own.
export type Send = (method: string, params?: object) => Promise<any>;

/**
 * A Chromium with a new profile on disk, and one tab. It is driven without Playwright, whose network
 * recording keeps a copy of every response in the page's process and would be measured too.
 */
export async function startChromium() {
  const profile = mkdtempSync(join(tmpdir(), 'imageloader-bench-'));
  const { executablePath, args } = await launchOptions([
    ...FLAGS,
    `--user-data-dir=${profile}`,
    'about:blank',
  ]);
  const child = spawn(executablePath, args, { stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'] });
  const waiting = new Map<number, (reply: { result?: unknown; error?: { message: string } }) => void>();
  const ended = once(child, 'exit').then(() => {
    for (const settle of waiting.values()) settle({ error: { message: 'Chromium has ended' } });
  });
  let unread = '';
  (child.stdio[4] as Readable).setEncoding('utf8').on('data', (text) => {
    const messages = (unread + text).split('\0');
    unread = messages.pop()!;
    for (const reply of messages.map((message) => JSON.parse(message))) waiting.get(reply.id)?.(reply);
  });
  const sender =
    (sessionId?: string): Send =>
    (method, params) =>
      new Promise((resolve, reject) => {
        const id = waiting.size + 1;
        waiting.set(id, ({ result, error }) =>
          error ? reject(new Error(`${method}: ${error.message}`)) : resolve(result),
        );
        (child.stdio[3] as Writable).write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
      });
  const browser = sender();
  const { targetId } = await browser('Target.createTarget', { url: 'about:blank' });
  const { sessionId } = await browser('Target.attachToTarget', { targetId, flatten: true });
  async function close(): Promise<void> {
    browser('Browser.close').catch(() => {});
    await ended;
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
  return { browser, tab: sender(sessionId), close };
}
