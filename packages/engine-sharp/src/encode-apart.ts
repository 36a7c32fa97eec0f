// libvips hands a whole picture to the AVIF, WebP and GIF encoders, and nothing in this process can stop them.
import { execFile } from 'node:child_process';
import { basename } from 'node:path';
import type { Sharp } from 'sharp';

/** From this many pixels an encoder can take over a second, beside which starting a process costs little. */
export const SLOW_FROM: Record<string, number> = { avif: 500_000, gif: 1_000_000, webp: 6_000_000 };

/** What the process runs. It is text because a bundler would lose a file. */
const SCRIPT = `
  const { from, raw, format, options } = JSON.parse(process.argv[1]);
  const sharp = require('node:module').createRequire(from)('sharp');
  require('node:stream/consumers').buffer(process.stdin)
    .then((pixels) => sharp(pixels, { raw, limitInputPixels: false }).toFormat(format, options).toBuffer())
    .then((file) => process.stdout.write(file));`;

/**
 * Encodes in a child process, which `signal` kills. Undefined where there can be none, as when the running program
 * is not Node itself or sharp cannot be found from here.
 */
export async function encodeApart(
  image: Sharp,
  format: string,
  options: object,
  signal: AbortSignal,
): Promise<Uint8Array | undefined> {
  if (!/^node(js|\.exe)?$/.test(basename(process.execPath))) return undefined;
  const { data, info } = await image.clone().raw().toBuffer({ resolveWithObject: true });
  const { width, height, channels } = info;
  const job = JSON.stringify({ from: import.meta.url, raw: { width, height, channels }, format, options });
  const env = { ...process.env, NODE_OPTIONS: '' };
  const settings = {
    env,
    signal,
    killSignal: 'SIGKILL',
    encoding: 'buffer',
    maxBuffer: Infinity,
    windowsHide: true,
  } as const;
  const file = await new Promise<Uint8Array | undefined>((resolve) => {
    const child = execFile(process.execPath, ['-e', SCRIPT, job], settings, (error, output) =>
      resolve(error ? undefined : output),
    );
    // A child that has gone is reported above.
    child.stdin?.on('error', () => {}).end(data);
  }).catch(() => undefined);
  signal.throwIfAborted();
  return file;
}
