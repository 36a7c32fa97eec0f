/** Vite's development server, up to version 7, moves a dependency's code here and leaves its files behind. */
const VITE_CACHE = /\/node_modules\/\.vite\/deps\/(?=[^/]*$)/;
const INSTALLED_BY_NPM_OR_PNPM = ['/node_modules', '/node_modules/.pnpm/node_modules'];

export async function readAsset(url: URL): Promise<Uint8Array<ArrayBuffer>> {
  const moved = VITE_CACHE.test(url.href) ? INSTALLED_BY_NPM_OR_PNPM : [];
  const places = [
    url.href,
    ...moved.map((folder) => url.href.replace(VITE_CACHE, `${folder}/@imageloader/codecs/dist/`)),
  ];
  for (const place of places) {
    const response = await fetch(place);
    const bytes = new Uint8Array(await response.arrayBuffer());
    // A single-page app's server answers any unknown path with its page.
    if (response.ok && bytes[0] === 0) return bytes;
  }
  throw new Error('the server does not have it');
}

/** A page cannot read font files. The canvas engine has the browser itself draw SVG wherever it can. */
export async function fontsFor(_svg: string): Promise<Uint8Array[]> {
  return [];
}

/** In a page, imports need not wait for each other. */
export function inTurn<Module>(load: () => Promise<Module>): Promise<Module> {
  return load();
}
