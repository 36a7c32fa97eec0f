import assert from 'node:assert/strict';
import sharp from 'sharp';
import { cards, corpusPhotos, photo, worstError } from '../harness/origin.js';
import type { Project } from '../harness/project.js';
import type { Trial } from '../harness/trial.js';
import { assertMainJob, bytesOf, type Outcome, pixelsOf } from './pictures.js';

/** Calls one of the probes in probes/, wherever they run. */
export type Probe = <Report>(input: { name: string; [more: string]: string }) => Promise<Report>;

export interface JobsReport extends Record<'main' | 'heavy' | 'animation' | 'operation', Outcome> {
  readonly read: Record<string, Outcome>;
  readonly written: Record<string, Outcome>;
  readonly warnings: string[];
  readonly clockReads: number;
}

export interface Expected {
  /** Whether the app has installed libheif-js. */
  readonly heic?: boolean;
  /** What each warning must say, in order. Default: there is none. */
  readonly warnings?: readonly RegExp[];
}

export function copyProbes(project: Project, folder: string): void {
  project.copy('tools/apps/probes', folder);
  project.copy('examples/extensions/posterize.js', `${folder}/posterize.js`);
}

export const LOST_WORKER = /^a worker did not start, so its work runs on the (calling|main) thread/;

export async function assertJobs(
  report: JobsReport,
  engine: string,
  { heic, warnings = [] }: Expected,
): Promise<void> {
  await assertMainJob(report.main, photo);
  assert.equal(report.main.engine, engine);
  assert.ok(report.clockReads > 0, 'the module did not rebind the clock');
  assert.equal((await sharp(bytesOf(report.heavy)).metadata()).width, 800);
  const { format, width, pages } = await sharp(bytesOf(report.animation)).metadata();
  assert.deepEqual([format, width, pages], ['gif', 32, 3]);
  const twoLevels = cards
    .find(({ name }) => name === 'PNG')!
    .colors.map((color) => color.map((value) => (value < 128 ? 0 : 255)));
  assert.equal(worstError({ ...report.operation, data: bytesOf(report.operation) }, twoLevels), 0);
  for (const [wanted, outcome] of Object.entries(report.written)) {
    const file = sharp(bytesOf(outcome));
    assert.equal((await file.metadata()).format, wanted === 'avif' ? 'heif' : wanted);
    assert.ok(worstError(await pixelsOf(file)) <= 8, `the ${wanted} that was written is wrong`);
  }
  assert.equal(report.warnings.length, warnings.length, `the warnings are: ${report.warnings.join('\n')}`);
  for (const [i, pattern] of warnings.entries()) assert.match(report.warnings[i]!, pattern);
  const wrong = cards.flatMap(({ name, format, colors, tolerance }) => {
    const outcome = report.read[name]!;
    if (format === 'heic' && !heic)
      return /^UNSUPPORTED_FORMAT.*npm install libheif-js/.test(String(outcome.error))
        ? []
        : `${name}: ${outcome.error}`;
    if (outcome.error) return `${name}: ${outcome.error}`;
    const error = worstError({ ...outcome, data: bytesOf(outcome) }, colors);
    return error <= tolerance + 2 ? [] : `${name} is off by ${error}`;
  });
  assert.deepEqual(wrong, []);
}

/** The jobs on each engine, and the endpoint. The engine `found` is the one that core finds when it is given none. */
export async function checkServer(
  { check, origin }: Trial,
  mode: string,
  probe: Probe,
  expected: (engine: string) => Expected,
  engines = ['found', 'sharp', 'canvas', 'jimp'],
): Promise<void> {
  for (const engine of engines) {
    await check(`${mode}: the ${engine} engine reads and writes every format`, async () =>
      assertJobs(
        await probe({ name: 'jobs', engine, origin: origin.url }),
        engine === 'found' ? 'sharp' : engine,
        expected(engine),
      ),
    );
  }
  await check(
    `${mode}: the endpoint fetches from an allowed address only, and the Redis store loads`,
    async () => {
      const reply = await probe({ name: 'endpoint', url: `${origin.url}/photo.jpg` });
      assert.deepEqual(reply, {
        allowed: '200 image/jpeg',
        refused: '403 application/json',
        redis: 'function',
      });
    },
  );
}

export function checkConformance({ check }: Trial, mode: string, probe: Probe): Promise<void> {
  return check(`${mode}: the conformance suite passes`, async () => {
    const { passed, failed } = await probe<{ passed: string[]; failed: object[] }>({ name: 'conformance' });
    assert.deepEqual(failed, []);
    assert.ok(passed.length > 20);
  });
}

export async function checkCorpus({ check, origin }: Trial, mode: string, probe: Probe): Promise<void> {
  if (corpusPhotos.size === 0)
    return console.log(`      ${mode}: there is no corpus, so no camera photo is tried`);
  await check(`${mode}: the main job is right on ${corpusPhotos.size} camera photos`, async () => {
    for (const [name, bytes] of corpusPhotos) {
      const outcome = await probe<Outcome & { shown?: number }>({
        name: 'main',
        url: `${origin.url}/${name}`,
      });
      await assertMainJob(outcome, bytes);
      if ('shown' in outcome) assert.equal(outcome.shown, outcome.width);
    }
  });
}

/** Runs the server probes in a program that is built from probes/command.js. */
export function commandProbe({ project }: Trial, command: string): Probe {
  return async (input) => {
    project.remove('report.json');
    await project.run(command, { PROBE: JSON.stringify(input) });
    return JSON.parse(project.read('report.json'));
  };
}
