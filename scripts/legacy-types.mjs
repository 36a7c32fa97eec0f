/**
 * The fields that give the types to TypeScript's `moduleResolution: node`, which does not read `exports`.
 * Next 15 writes that setting into a new tsconfig.json.
 * @param {Record<string, any>} exports
 */
export function legacyTypes(exports) {
  const subpaths = Object.entries(exports)
    .filter(([subpath, { types }]) => subpath !== '.' && types)
    .map(([subpath, { types }]) => [subpath.slice(2), [types.default]]);
  return {
    types: exports['.'].types?.default,
    ...(subpaths.length > 0 && { typesVersions: { '*': Object.fromEntries(subpaths) } }),
  };
}
