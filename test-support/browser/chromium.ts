import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
  'msedge.exe',
];

const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
  join(process.env['PROGRAMFILES(X86)'] ?? '', 'Microsoft/Edge/Application/msedge.exe'),
];

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-sync',
  '--no-pings',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

/** The first of these programs that is on PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

async function findChromium(): Promise<string> {
  const found =
    process.env.CHROMIUM_PATH ??
    findProgram(...NAMES) ??
    [...INSTALLED, chromium.executablePath()].find((path) => existsSync(path));
  if (found) return found;
  if (process.platform !== 'linux')
    throw new Error('the tests need Chrome or Chromium: install one, or set CHROMIUM_PATH');
  const packaged = '@sparticuz/chromium';
  return (await import(packaged)).default.executablePath();
}

/** What starts a headless Chromium that reaches nothing but this machine. */
export async function launchOptions(args: string[] = []) {
  return { executablePath: await findChromium(), args: [...QUIET, ...args] };
}

export async function launchChromium(args: string[] = []): Promise<Browser> {
  return chromium.launch(await launchOptions(args));
}
