/** @type {import('esbuild').BuildOptions[]} */
export default [
  { entryPoints: { index: 'src/index.ts', redis: 'src/redis.ts', cli: 'src/cli/main.ts' } },
  {
    // RemoteLoader gets a file of its own, so that a page that only builds URLs bundles none of core.
    entryPoints: { client: 'src/client.ts', 'remote-loader': 'src/client/remote-loader.ts' },
    platform: 'browser',
    chunkNames: 'client-[hash]',
  },
];
