import { toImageLoadError } from '@imageloader/core/internal';
import { readAsset } from '#platform';

const compiled = new Map<string, Promise<WebAssembly.Module>>();

/** Compiles a Wasm file once. A failure is not remembered. */
export function compile(url: URL): Promise<WebAssembly.Module> {
  let module = compiled.get(url.href);
  if (!module) {
    module = readAsset(url)
      .then((bytes) => WebAssembly.compile(bytes))
      .catch((thrown) => {
        compiled.delete(url.href);
        const remedy =
          "it must be served beside the code, and a security policy must allow 'wasm-unsafe-eval'";
        throw toImageLoadError(
          thrown,
          'ENGINE_UNAVAILABLE',
          `the codec ${url.pathname} did not load (${remedy})`,
        );
      });
    compiled.set(url.href, module);
  }
  return module;
}
