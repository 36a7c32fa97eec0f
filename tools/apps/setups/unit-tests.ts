import assert from 'node:assert/strict';
import { sampleOf } from '../harness/manual.js';
import type { Setup } from '../harness/trial.js';

const ONE_LOADER = `import('@imageloader/core').then(({ ImageLoader }) =>
  console.log(ImageLoader === require('@imageloader/core').ImageLoader));`;

/** Each runner with no configuration, but for the plugin that any Vite app with React has. */
const unitTests: Setup = async ({ project, check }) => {
  project.write('package.json', JSON.stringify({ name: 'app', private: true }));
  project.copy('tools/apps/probes/unit-tests');
  project.write('vitest-manual.test.jsx', sampleOf('docs/testing.md', 'function Avatar'));
  project.write(
    'vite.config.mjs',
    "import react from '@vitejs/plugin-react';\nexport default { plugins: [react()] };",
  );
  project.write('one-loader.cjs', ONE_LOADER);
  await project.install([
    ...['core', 'view', 'server', 'engine-sharp', 'engine-canvas', 'engine-jimp'],
    ...['react@19', 'react-dom@19', '@testing-library/react@16', '@testing-library/dom@10'],
    ...['jest@30', 'jest-environment-jsdom@30'],
    ...['vitest@4', 'vite@7', '@vitejs/plugin-react@5', 'jsdom@27', 'happy-dom@21'],
  ]);
  const passes = (promise: string, command: string, tests: number) =>
    check(promise, async () =>
      assert.match(await project.run(command), new RegExp(`Tests:? +${tests} passed[, ]+\\(?${tests}\\b`)),
    );
  await passes('Jest runs FakeLoader and the real engines in node', 'jest jest-node', 5);
  await passes('Jest tests <Image>, useImage() and into() in jsdom', 'jest jest-dom', 10);
  await passes(
    'Jest with ES modules has one core',
    'node --experimental-vm-modules node_modules/jest/bin/jest.js jest-modules',
    1,
  );
  await passes(
    "Vitest tests the same in jsdom, and the manual's sample",
    'vitest run vitest- --environment jsdom',
    11,
  );
  await passes('Vitest tests the same in happy-dom', 'vitest run vitest-dom --environment happy-dom', 10);
  await check('import and require share the default loader', async () =>
    assert.equal(await project.run('node one-loader.cjs'), 'true\n'),
  );
};

export const unitTestSetups: Record<string, Setup> = { 'unit-tests': unitTests };
