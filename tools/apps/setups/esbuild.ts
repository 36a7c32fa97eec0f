import { checkConformance, checkServer, commandProbe, LOST_WORKER } from '../checks/jobs.js';
import type { Setup } from '../harness/trial.js';

/** One minified file, deployed with nothing but the native modules. */
const server: Setup = async (trial) => {
  const { project } = trial;
  project.copy('tools/apps/probes', 'src');
  await project.install([
    'core',
    'engine-sharp',
    'engine-canvas',
    'engine-jimp',
    'server',
    'libheif-js@1',
    'esbuild@0.28',
  ]);
  const deployed = project.sibling('deployed');
  const { version: sharp } = JSON.parse(project.read('node_modules/sharp/package.json'));
  await deployed.install([`sharp@${sharp}`, '@napi-rs/canvas@1']);
  for (const [format, file] of [
    ['esm', 'app.mjs'],
    ['cjs', 'app.cjs'],
  ] as const) {
    const options = '--bundle --minify --platform=node --external:sharp --external:@napi-rs/canvas';
    await project.run(
      `esbuild src/command.js ${options} --format=${format} --outfile="${deployed.path(file)}"`,
    );
    const probe = commandProbe({ ...trial, project: deployed }, `node ${file}`);
    await checkServer(trial, format, probe, () => ({ heic: true, warnings: [LOST_WORKER] }));
    if (format === 'esm') await checkConformance(trial, format, probe);
  }
};

export const esbuildSetups: Record<string, Setup> = { 'esbuild-node': server };
