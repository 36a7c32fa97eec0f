/** @type {import('esbuild').BuildOptions[]} */
export default [
  { entryPoints: { index: 'src/index.ts', redis: 'src/redis.ts', s3: 'src/s3.ts', cli: 'src/cli/main.ts' } },
  // RemoteLoader stays a file of its own, so that a page that only builds URLs bundles none of core.
  { entryPoints: ['src/client.ts'], platform: 'browser', external: ['*/remote-loader.js'] },
  { entryPoints: { 'client/remote-loader': 'src/client/remote-loader.ts' }, platform: 'browser' },
];
