import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** What npm and tsx set for this script would point an app's own tools back at the checkout. */
export const appEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_local_prefix|command|execpath)|NODE_PATH|NODE_OPTIONS|INIT_CWD)/i.test(
        name,
      ),
  ),
);

/** Returns what the command printed. If it fails, the error holds all of its output. */
export function run(command: string, cwd: string, more: Record<string, string> = {}): string {
  try {
    return execSync(command, { cwd, env: { ...appEnv, ...more }, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch (thrown) {
    const { stdout, stderr } = thrown as { stdout: string; stderr: string };
    throw new Error(`${command} failed in ${cwd}:\n${stdout}${stderr}`);
  }
}

/** A user's project, in a folder that starts empty. */
export class App {
  constructor(readonly folder: string) {
    this.write('package.json', JSON.stringify({ name: 'app', private: true, type: 'module' }));
  }

  write(name: string, content: string | Uint8Array): void {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), content);
  }

  /** Copies a program from programs/. Under the umbrella, its imports take the umbrella's names. */
  copy(name: string, umbrella = false): void {
    const code = readFileSync(new URL(`programs/${name}`, import.meta.url), 'utf8');
    this.write(
      name,
      umbrella
        ? code.replaceAll('@imageloader/core', 'imageloader').replaceAll('@imageloader/', 'imageloader/')
        : code,
    );
  }

  run(command: string, more: Record<string, string> = {}): string {
    return run(command, this.folder, more);
  }
}
