/** @type {import('esbuild').BuildOptions[]} */
export default [{ entryPoints: ['src/index.ts', 'src/react.ts'], platform: 'browser' }];
