// `#skia` under the `module` condition, which only bundlers set. They must not follow it to its native file:
// a page's code is bundled for the server too, by tools that do not know to leave this package external.
import type { Skia } from './skia.js';

const PACKAGE = '@napi-rs/canvas';

export async function loadSkia(): Promise<Skia> {
  try {
    return await import(/* webpackIgnore: true */ /* turbopackIgnore: true */ /* @vite-ignore */ PACKAGE);
  } catch (thrown) {
    // A strict package manager shows it to the engine alone, and Next keeps the engine's own URL.
    const engineUrl: string | undefined = import.meta.url;
    if (!engineUrl) throw thrown;
    return process.getBuiltinModule('node:module').createRequire(engineUrl)(PACKAGE);
  }
}
