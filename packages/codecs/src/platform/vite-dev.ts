/** The folder to which Vite's development server, up to version 7, moves a dependency's code without its files. */
const VITE_CACHE = /(?:\/@fs\/.*)?\/node_modules\/\.(?:vite|cache)\b.*\/deps\/[^/]*$/;

/** Modules that have the worker or the Wasm files beside them. An app has installed at least one. */
const NEIGHBOURS = ['@imageloader/engine-canvas/standalone', '@imageloader/codecs'];

/**
 * If `url` is in Vite's cache, where the file `name` is installed. Vite is asked, since that depends on the
 * package manager and the workspace.
 */
export async function installedUrl(url: string, name: string): Promise<string | undefined> {
  if (!VITE_CACHE.test(url)) return undefined;
  for (const neighbour of NEIGHBOURS) {
    const answer = await fetch(url.replace(VITE_CACHE, `/@id/${neighbour}?url`)).then(
      (response) => response.text(),
      () => '',
    );
    const path = /^export default "(.*\/)/.exec(answer)?.[1];
    if (path) return new URL(path + name, url).href;
  }
  return undefined;
}
