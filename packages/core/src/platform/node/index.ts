import { createHash } from 'node:crypto';
import { availableParallelism } from 'node:os';
import type { Writable } from 'node:stream';
import { getHeapStatistics } from 'node:v8';
import { MEGABYTE } from '../../config/megabyte.js';
import { checkText, hasMethods } from '../../errors/check.js';
import { isUrl } from '../../request/source.js';
import type { Platform } from '../platform.js';
import { FileStore } from './disk/file-store.js';
import { cacheFolder } from './disk/layout.js';
import { createFetcher } from './fetcher.js';
import { files } from './files.js';
import { findEngine } from './find-engine.js';
import { saveToGallery } from './gallery.js';
import { pathTarget } from './path-target.js';
import { createStepRunner } from './step-runner.js';
import { streamTarget } from './stream-target.js';

const digest = (content: string | Uint8Array) =>
  createHash('sha256').update(content).digest('hex').slice(0, 32);

export const platform: Platform = {
  files,
  usualOutput: 'encoded',
  targetKinds: 'a path, a file URL, a writable stream',
  // No AVIF: a CDN would pick it, and it is the slowest to decode and to write again.
  defaultHeaders: {
    'user-agent': `imageloader/1 (Node.js ${process.versions.node})`,
    accept: 'image/webp,image/png,image/jpeg,image/gif,image/svg+xml,*/*;q=0.5',
  },
  // The bundler turns this into a call that runs inversify's code on first use.
  container: () => require('../../di/container.js'),
  pageUrl: () => undefined,
  heapLimit: () => getHeapStatistics().heap_size_limit,
  concurrency: () => ({ network: 16, cpu: availableParallelism(), decodeMemoryInM: 512 }),
  digestText: digest,
  digestBytes: async (bytes) =>
    // A large file is hashed off the main thread.
    bytes.length < MEGABYTE
      ? digest(bytes)
      : Buffer.from(await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>)).toString(
          'hex',
          0,
          16,
        ),
  readUrl: async (url) => (await fetch(url)).blob(),
  copyBytes(bytes) {
    // Outside Node's shared pool, so that `.buffer` holds this file and nothing else.
    const copy = Buffer.allocUnsafeSlow(bytes.length);
    copy.set(bytes);
    return copy;
  },
  findEngine,
  resolveTarget(value) {
    if (hasMethods(value, 'write', 'end', 'on'))
      return { key: value as Writable, target: streamTarget(value as Writable), once: true };
    if (typeof value !== 'string' && !isUrl(value)) return undefined;
    const path = /^https?:\/\//i.test(checkText('into', 'a path', String(value)))
      ? undefined
      : files.resolve(value);
    return path === undefined ? undefined : { key: path, target: pathTarget(path) };
  },
  createFetcher,
  createStore: (config, onFault) =>
    new FileStore(cacheFolder(config), config.cacheSizeInM * MEGABYTE, onFault),
  createStepRunner: (config) => createStepRunner(config.concurrency.cpu),
  saveToGallery,
};
