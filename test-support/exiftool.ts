import { execFileSync, spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

function findScript(): string | undefined {
  if (spawnSync('perl', ['-v']).status !== 0) return undefined;
  try {
    return createRequire(import.meta.url).resolve('exiftool-vendored.pl/bin/exiftool');
  } catch {
    return undefined;
  }
}

const script = findScript();

/** The install brings ExifTool, which needs Perl. Where that is missing its checks say so and pass, unless `CI` is set. */
export const hasExifTool = script !== undefined;
if (!script && process.env.CI) throw new Error('ExifTool needs perl on the PATH');
if (!script) console.warn('There is no Perl, so nothing is checked with ExifTool.');

/** Runs ExifTool on a file in memory, and gives what it prints or writes. */
export const exifTool = (input: Uint8Array, ...args: string[]): Buffer =>
  execFileSync('perl', [script!, '-q', '-m', ...args, '-'], { input, maxBuffer: 2 ** 28 });

/** Every tag that ExifTool finds in some files, as `Group:Name`, with what its validation says. */
export function tagsIn(paths: readonly string[]): Record<string, unknown>[] {
  const args = ['-json', '-a', '-G1', '-n', '-u', '-all', '-validate', '-warning', ...paths];
  return JSON.parse(execFileSync('perl', [script!, '-q', ...args], { encoding: 'utf8' }));
}
