import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

export const ENV = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1' };

/** Servers on 127.0.0.1, each in a process of its own. Starting one resolves to its port. */
export class Servers {
  readonly #children: ChildProcess[] = [];

  /** `env` is added to the environment of each. */
  constructor(private readonly env: NodeJS.ProcessEnv = {}) {}

  start(args: string[], cwd?: string): Promise<number> {
    const child = spawn(process.execPath, args, {
      cwd,
      env: { ...ENV, ...this.env },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.#children.push(child);
    return new Promise((resolve, reject) => {
      let output = '';
      child.stdout.on('data', (chunk) => {
        output += chunk;
        const port = /127\.0\.0\.1:(\d+)\D/.exec(output)?.[1];
        if (port) resolve(Number(port));
      });
      child.on('exit', () => reject(new Error(`${args.join(' ')} did not start: ${output}`)));
    });
  }

  ours(root: string, ...flags: string[]): Promise<number> {
    const bin = pathOf('../../../packages/server/bin/imageloader.js');
    return this.start([bin, 'serve', '--engine', 'sharp', '--port', '0', '--root', root, ...flags]);
  }

  bare(folder: string): Promise<number> {
    return this.start([pathOf('bare.mjs'), folder]);
  }

  ipx(root: string): Promise<number> {
    return this.start([pathOf('../peers/ipx-server.mjs'), root]);
  }

  async stop(): Promise<void> {
    const running = this.#children
      .splice(0)
      .filter((child) => child.exitCode === null && child.kill('SIGKILL'));
    await Promise.all(running.map((child) => once(child, 'exit')));
  }
}
