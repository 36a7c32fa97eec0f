import assert from 'node:assert/strict';
import { checkServer, commandProbe, copyProbes } from '../checks/jobs.js';
import { photo } from '../harness/origin.js';
import type { Setup } from '../harness/trial.js';

function runtime(name: string, command: string): Setup {
  return async (trial) => {
    copyProbes(trial.project, 'src');
    await trial.project.install([
      'core',
      'engine-sharp',
      'engine-canvas',
      'engine-jimp',
      'server',
      'libheif-js@1',
      name,
    ]);
    await checkServer(trial, 'run', commandProbe(trial, `${command} src/command.js`), () => ({ heic: true }));
  };
}

/** With no way out: its only network is the socket that it listens on. */
const WORKERD_CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (modules = [(name = "main", esModule = embed "bundle.js")], compatibilityDate = "2025-09-01")),
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", http = (), service = "main")],
);`;

/** Cloudflare's runtime compiles no Wasm at run time, and has no canvas. */
const workerd: Setup = async ({ project, check }) => {
  project.copy('tools/apps/probes/edge.js', 'edge.js');
  project.write('config.capnp', WORKERD_CONFIG);
  await project.install(['core', 'codecs', 'engine-canvas', 'workerd@1', 'esbuild@0.28']);
  await project.run(
    'esbuild edge.js --bundle --format=esm --conditions=workerd,worker,browser --outfile=bundle.js',
  );
  const { url } = await project.serve('workerd serve config.capnp --socket-addr http=127.0.0.1:$PORT');
  for (const engine of ['canvas', 'portable']) {
    await check(`a good JPEG is not blamed when the ${engine} engine's codecs cannot start`, async () => {
      const reply = await fetch(`${url}/${engine}`, { method: 'POST', body: new Uint8Array(photo) });
      assert.match(await reply.text(), /^ENGINE_UNAVAILABLE the codec .* cannot start.*RemoteLoader/);
    });
  }
};

export const runtimeSetups: Record<string, Setup> = {
  bun: runtime('bun@1', 'bun'),
  deno: runtime('deno@2', 'deno run --allow-all'),
  workerd,
};
