import { matchesFilter } from '../../../core/src/contracts/cache-store.js';

/** A `CacheStore` that several endpoints share, as they would Redis, and whose entries a test can read. */
export function sharedStore() {
  const entries = new Map();
  const listeners = new Set();
  const stored = () => [...entries.keys()].map((name) => JSON.parse(name));
  const nameOf = ({ source, scope, entry }) => JSON.stringify({ source, scope, entry });
  return {
    entries,
    shared: true,
    get: async (key) => entries.get(nameOf(key)),
    set: async (key, bytes) => void entries.set(nameOf(key), bytes),
    delete: async (key) => void entries.delete(nameOf(key)),
    keys: async (source) => stored().filter((key) => key.source === source),
    async clear(filter) {
      for (const key of stored()) if (matchesFilter(key, filter)) entries.delete(nameOf(key));
      for (const listener of listeners) listener(filter);
    },
    onCleared: (listener) => listeners.add(listener) && (() => listeners.delete(listener)),
  };
}
