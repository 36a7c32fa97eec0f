/** @type {import('esbuild').BuildOptions[]} */
export default [{ entryPoints: ['src/index.ts', 'src/worker.ts'] }];
