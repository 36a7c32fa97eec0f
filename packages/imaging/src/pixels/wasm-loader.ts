import { instantiate } from './wasm-instance.js';
import { WasmLoops } from './wasm-loops.js';

/** loops.wat, assembled, in base64. The build sets it for Node alone, since a page's CSP may forbid Wasm. */
declare const LOOPS_WASM: string | undefined;

function onFirstUse(base64: string): () => WasmLoops | undefined {
  let started: { readonly loops: WasmLoops | undefined } | undefined;
  return () => {
    if (!started) {
      const instance = instantiate(base64);
      started = { loops: instance && new WasmLoops(instance) };
    }
    return started.loops;
  };
}

/** Faster twins of the hottest loops, where they can run. */
export const wasmLoops =
  typeof LOOPS_WASM === 'string' ? /* @__PURE__ */ onFirstUse(LOOPS_WASM) : () => undefined;
