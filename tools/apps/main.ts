// `npm run test:apps [-- <part of a set-up's name>... ] [--list] [--built] [--keep <folder>]`: installs the packed tarballs
// into real apps outside the checkout, builds them with their tools' defaults, and checks their pictures.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { root } from '../../scripts/workspace.mjs';
import { launchChromium } from '../../test-support/browser/chromium.js';
import { run } from '../install/app.js';
import { startOrigin } from './harness/origin.js';
import { Project } from './harness/project.js';
import type { Setup, Trial } from './harness/trial.js';
import { esbuildSetups } from './setups/esbuild.js';
import { nextSetups } from './setups/next.js';
import { nodeSetups } from './setups/node.js';
import { runtimeSetups } from './setups/runtimes.js';
import { templateSetups } from './setups/templates.js';
import { unitTestSetups } from './setups/unit-tests.js';
import { viteSetups } from './setups/vite.js';
import { webpackSetups } from './setups/webpack.js';

const SETUPS: Record<string, Setup> = {
  ...nextSetups,
  ...viteSetups,
  ...webpackSetups,
  ...esbuildSetups,
  ...nodeSetups,
  ...runtimeSetups,
  ...unitTestSetups,
  ...templateSetups,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { list: { type: 'boolean' }, built: { type: 'boolean' }, keep: { type: 'string' } },
});
const chosen = Object.entries(SETUPS).filter(
  ([name]) => positionals.length === 0 || positionals.some((part) => name.includes(part)),
);
if (values.list || chosen.length === 0) {
  console.log(`The set-ups are:\n${Object.keys(SETUPS).join('\n')}`);
  process.exit(values.list ? 0 : 1);
}

const scratch = values.keep ? resolve(values.keep) : mkdtempSync(join(tmpdir(), 'imageloader-apps-'));
const tarballs = join(scratch, 'tarballs');
const screenshots = fileURLToPath(new URL('out/apps', root));
mkdirSync(screenshots, { recursive: true });
run(`node scripts/pack.mjs "${tarballs}"`, fileURLToPath(root));
const [browser, origin] = await Promise.all([launchChromium(), startOrigin()]);
const totals = { passed: 0, failed: 0 };

async function runSetup(name: string, setup: Setup): Promise<void> {
  const started = Date.now();
  const fail = (what: string, error: unknown) => {
    totals.failed++;
    console.log(`FAIL  ${name}: ${what}\n${(error as Error).stack}\n${project.serverOutput().slice(-4000)}`);
  };
  const check: Trial['check'] = (promise, work) =>
    Promise.resolve()
      .then(work)
      .then(
        () => console.log(`ok ${String(++totals.passed).padEnd(3)}${name}: ${promise}`),
        (error) => fail(promise, error),
      );
  const project = new Project(join(scratch, name), tarballs);
  const screenshot = (part: string) => join(screenshots, `${name}-${part}.png`);
  await setup({ project, browser, origin, dev: !values.built, check, screenshot }).catch((error) =>
    fail('it stopped', error),
  );
  await project.stopServers();
  if (!values.keep) rmSync(project.folder, { recursive: true, force: true });
  console.log(`      ${name} took ${Math.round((Date.now() - started) / 1000)} s`);
}

// A set-up spends much of its time on one core, so several share the list.
const queue = chosen.values();
await Promise.all(
  Array.from({ length: Math.min(availableParallelism() + 1, 4) }, async () => {
    for (const [name, setup] of queue) await runSetup(name, setup);
  }),
);
await Promise.all([browser.close(), origin.close()]);
if (!values.keep) rmSync(scratch, { recursive: true, force: true });
console.log(`${totals.passed} passed, ${totals.failed} failed. Screenshots are in ${screenshots}`);
process.exitCode = totals.failed > 0 ? 1 : 0;
