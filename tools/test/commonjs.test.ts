import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { withRequire } from '../../scripts/commonjs.mjs';
import { packages, root } from '../../scripts/workspace.mjs';

const run = (program, ...flags) =>
  execFileSync(process.execPath, [...flags, '--eval', program], {
    cwd: join(fileURLToPath(root), 'examples'),
    encoding: 'utf8',
  }).trim();

test.each(packages)(
  'each export of $folder has the conditions that `npm run manifests` gives it',
  ({ manifest }) => {
    expect(JSON.stringify(manifest.exports)).toBe(JSON.stringify(withRequire(manifest.exports)));
  },
);

test('import and require in one process give one default loader', () => {
  const program = `import('@imageloader/core').then(({ ImageLoader }) =>
    console.log(ImageLoader === require('@imageloader/core').ImageLoader))`;
  expect(run(program)).toBe('true');
});

test.each(['node', 'browser'])(
  'where no ES module can be required, the %s build has the same exports',
  (platform) => {
    const names = [
      'core',
      'core/testing',
      'core/engine',
      'core/display',
      'engine-canvas',
      'view',
      'view/react',
    ];
    // Jest's jsdom has neither class.
    const program = `
    if (${platform === 'browser'}) for (const name of ['TextDecoder', 'TextEncoder']) delete globalThis[name];
    const keys = (module) => Object.keys(module).sort().join();
    for (const name of ${JSON.stringify(names.map((name) => `@imageloader/${name}`))}) {
      const required = keys(require(name));
      import(name).then((module) => console.log(required === keys(module) || name));
    }`;
    const said = run(program, '--no-experimental-require-module', `--conditions=${platform}`);
    expect(said.split('\n')).toEqual(names.map(() => 'true'));
  },
);
