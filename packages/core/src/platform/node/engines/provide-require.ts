// In an ES module that esbuild writes, a CommonJS library such as undici or ioredis cannot require Node's own
// modules unless there is a global `require`. It is added there, and nowhere else.
import canRequire from '#can-require';

if (!canRequire) {
  // Not imported, since bundlers try to follow what `createRequire` gives.
  const { createRequire } = process.getBuiltinModule('node:module');
  Object.assign(globalThis, { require: createRequire(import.meta.url) });
}
