import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { contestantProgram } from './compile.js';
import type { Round } from './contestant.js';
import type { SideName } from './contests.js';
import type { Setting } from './side.js';

export interface SideProcess {
  /** `task` goes to the side's `run`. */
  round(task?: object): Promise<Round>;
  stop(): Promise<void>;
}

export async function startSide(name: SideName, setting: Omit<Setting, 'scratch'>): Promise<SideProcess> {
  const scratch = mkdtempSync(join(tmpdir(), 'imageloader-bench-'));
  const child = fork(
    await contestantProgram(),
    [...name.split(' '), JSON.stringify({ ...setting, scratch })],
    { serialization: 'advanced', execArgv: [] },
  );
  const exited = once(child, 'exit');
  const reply = async () =>
    (
      await Promise.race([
        once(child, 'message'),
        exited.then(() => Promise.reject(new Error(`${name} failed`))),
      ])
    )[0];
  await reply();
  return {
    round(task = {}) {
      child.send(task);
      return reply();
    },
    async stop() {
      if (child.connected) child.disconnect();
      await exited;
      rmSync(scratch, { recursive: true });
    },
  };
}
