import { type ExecFileException, execFile } from 'node:child_process';
import { basename } from 'node:path';
import { serialize } from 'node:v8';
import sharp, { type OutputInfo, type Sharp } from 'sharp';

export interface Output {
  readonly data: Uint8Array;
  readonly info: OutputInfo;
}

interface Ending {
  readonly error: ExecFileException | null;
  readonly written?: Buffer;
}

/**
 * What the process runs. It is text because a bundler would lose a file. It writes the output, then its facts or
 * the failure as JSON, then the length of that JSON.
 */
const SCRIPT = `
  const [from, version] = process.argv.slice(1);
  const sharp = require('node:module').createRequire(from)('sharp');
  if (sharp.versions.sharp !== version) process.exit(1);
  require('node:stream/consumers').buffer(process.stdin).then(async (job) => {
    const image = sharp();
    Object.assign(image.options, require('node:v8').deserialize(job));
    const { data = '', ...rest } = await image.toBuffer({ resolveWithObject: true }).catch(({ message }) => ({ message }));
    const json = Buffer.from(JSON.stringify(rest));
    for (const part of [data, json, String(json.length).padStart(8)]) process.stdout.write(part);
  });`;

/** In Electron or a compiled program, `execPath` would start the app again. */
const isNode = () => /^node(js|\.exe)?$/.test(basename(process.execPath));

/** Runs a pipeline in a child process, which `signal` kills. Undefined if none starts, or it cannot find this sharp. */
export async function runInChild(image: Sharp, signal: AbortSignal): Promise<Output | undefined> {
  if (!isNode()) return undefined;
  // It fails for a format that the app has turned off with `sharp.block()`, which the child would not know.
  await image.metadata();
  // All that `clone()` copies.
  const {
    debuglog: _,
    queueListener: __,
    ...job
  } = (image as Sharp & { options: Record<string, unknown> }).options;
  const settings = {
    env: { ...process.env, NODE_OPTIONS: '' },
    signal,
    killSignal: 'SIGKILL',
    encoding: 'buffer',
    maxBuffer: Infinity,
    windowsHide: true,
  } as const;
  const { error, written } = await new Promise<Ending>((resolve) => {
    const flags = ['-e', SCRIPT, import.meta.url, sharp.versions.sharp];
    const child = execFile(process.execPath, flags, settings, (error, written) =>
      resolve({ error, written }),
    );
    // A child that has gone is reported above.
    child.stdin?.on('error', () => {}).end(serialize(job));
  }).catch((error): Ending => ({ error }));
  signal.throwIfAborted();
  // What crashed the child would crash this process too.
  if (error?.signal) throw new Error(`sharp's process was ended by ${error.signal}`);
  if (error || !written?.length) return undefined;
  const end = written.length - 8 - Number(written.subarray(-8));
  const { info, message } = JSON.parse(String(written.subarray(end, -8)));
  if (!info) throw new Error(message);
  return { data: new Uint8Array(written.subarray(0, end)), info };
}
