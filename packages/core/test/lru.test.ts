import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { LRUCache } from 'lru-cache';
import { LRUCache as InPage } from '../src/runtime/browser/lru.js';

const call = fc.tuple(
  fc.constantFrom('set', 'set', 'get', 'peek', 'delete', 'pop'),
  fc.nat(5),
  fc.integer({ min: 1, max: 10 }),
);

function run(Cache, calls) {
  const heard = [];
  const cache = new Cache({ maxSize: 10, dispose: (value) => heard.push(`disposed of ${value}`) });
  for (const [value, [name, key, size]] of calls.entries()) {
    if (name === 'set') cache.set(key, value + 1, { size });
    else if (name === 'get' || name === 'peek') heard.push(cache[name](key));
    else cache[name](key);
    heard.push(cache.size, cache.calculatedSize);
  }
  return [heard, [...cache.entries()].sort()];
}

test("a page's cache keeps, evicts and disposes of the same entries as lru-cache", () => {
  const same = (calls) => expect(run(InPage, calls)).toEqual(run(LRUCache, calls));
  fc.assert(fc.property(fc.array(call, { maxLength: 40, size: 'max' }), same), { seed: 1 });
});
