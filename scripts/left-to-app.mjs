/**
 * Leaves imports for the app's runtime or bundler to resolve, under another name.
 * @param {Record<string, string>} names From the specifier in the source to the one that is shipped.
 * @returns {import('esbuild').Plugin}
 */
export function leftToApp(names) {
  return {
    name: 'left-to-app',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^#/ }, ({ path }) =>
        names[path] ? { path: names[path], external: true } : undefined,
      ),
  };
}
