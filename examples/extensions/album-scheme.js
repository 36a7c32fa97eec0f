// A URL scheme over a table of photos: `album://photos/42`. A Map stands where your database would.

/**
 * @param {Map<string, { revision: number, bytes: Uint8Array }>} photos The rows, by their id.
 * @returns {import('@imageloader/core').UrlScheme}
 */
export function albumScheme(photos) {
  const rowOf = (/** @type {URL} */ url) =>
    url.host === 'photos' ? photos.get(decodeURIComponent(url.pathname.slice(1))) : undefined;
  return {
    version: (url) => rowOf(url)?.revision.toString(),
    open(url) {
      const row = rowOf(url);
      if (!row) throw new Error('the photo has just been deleted');
      return row.bytes;
    },
  };
}
