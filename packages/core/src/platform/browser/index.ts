import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { MEGABYTE } from '../../config/megabyte.js';
import type { Platform } from '../platform.js';
import { download } from './download.js';
import { targetFor } from './elements/element-target.js';
import { pixelRatioFor } from './elements/fit.js';
import { isElement, watchPresence } from './elements/presence.js';
import { createFetcher, unreadable } from './fetcher.js';
import { findEngine } from './find-engine.js';
import { present } from './pictures/present.js';
import { readUrl } from './read-url.js';
import { IndexedDbStore } from './storage/indexed-db-store.js';
import { HEAVY_BYTES, nextTurn } from './turns.js';

const hex = (digest: Uint8Array) => bytesToHex(digest.subarray(0, 16));

// Nothing here touches the page until it is called, and what `init()` calls needs no page: it may run on a server.
export const platform: Platform = {
  elements: {
    is: isElement,
    onRemoved(element, listener) {
      const stop = watchPresence(element as Element, (present) => {
        if (present) return;
        stop();
        listener();
      });
    },
  },
  display: { pixelRatioFor, present, unreadable },
  nextTurn,
  usualOutput: 'display',
  targetKinds: 'an element, a writable stream',
  // What every browser decodes by itself. This header needs no CORS preflight.
  defaultHeaders: { accept: 'image/webp,image/png,image/jpeg,image/gif,image/svg+xml,*/*;q=0.5' },
  container: () => import('../../di/container.js'),
  pageUrl: () => globalThis.document?.baseURI ?? globalThis.location?.href,
  // Only Chromium tells.
  heapLimit: () =>
    (performance as { memory?: { jsHeapSizeLimit: number } }).memory?.jsHeapSizeLimit ?? 1024 * MEGABYTE,
  concurrency: () => ({
    network: 6,
    // One core is left to the page.
    cpu: Math.max((globalThis.navigator?.hardwareConcurrency || 2) - 1, 1),
    decodeMemoryInM: 256,
  }),
  digestText: (text) => hex(sha256(new TextEncoder().encode(text))),
  async digestBytes(bytes) {
    if (bytes.length > HEAVY_BYTES) await nextTurn();
    // A page that is not served over https has no `subtle`.
    const digest = await crypto.subtle?.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>);
    return hex(digest ? new Uint8Array(digest) : sha256(bytes));
  },
  readUrl,
  copyBytes: (bytes) => new Uint8Array(bytes),
  findEngine,
  resolveTarget: (value) => (isElement(value) ? { key: value, target: targetFor(value) } : undefined),
  createFetcher,
  createStore: ({ cacheDir, cacheSizeInM }) =>
    new IndexedDbStore(cacheDir ? `imageloader:${cacheDir}` : 'imageloader', cacheSizeInM * MEGABYTE),
  // The engine has the workers.
  createStepRunner: () => undefined,
  saveToGallery: download,
};
