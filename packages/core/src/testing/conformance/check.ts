import { messageOf } from '@imageloader/imaging/errors/image-load-error.js';
import type { Pixels } from '@imageloader/imaging/image/types.js';
import type { RequestBuilder } from '../../builder/request-builder.js';
import type { ILoader } from '../../config/loader.js';
import type { ImageLoaderInstance } from '../../facade/image-loader-instance.js';
import { meanDifference } from './pictures.js';

/** What a check works with. */
export interface Bench {
  readonly loader: ImageLoaderInstance;
  readonly engine: ILoader;
  /** A request for these pixels, as a PNG, or for this file. */
  from(image: Pixels | Uint8Array): RequestBuilder;
}

export type Checks = Readonly<Record<string, (bench: Bench) => Promise<void>>>;

export function expectEqual(actual: unknown, expected: unknown, what: string): void {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`${what}: expected ${wanted}, got ${got}`);
}

export function expectNear(actual: number, expected: number, tolerance: number, what: string): void {
  if (!(Math.abs(actual - expected) <= tolerance))
    throw new Error(`${what}: expected ${expected} ± ${tolerance}, got ${actual}`);
}

/** The tolerance is a mean difference out of 255. */
export function expectLook(actual: Pixels, expected: Pixels, tolerance: number, what: string): void {
  expectEqual([actual.width, actual.height], [expected.width, expected.height], `the size of ${what}`);
  expectNear(meanDifference(actual, expected), 0, tolerance, `the mean difference of ${what}`);
}

export async function expectCode(load: PromiseLike<unknown>, code: string, what: string): Promise<void> {
  const outcome = await load.then(
    () => 'success',
    (error) => (error?.code === code ? code : `${error?.code} (${messageOf(error)})`),
  );
  expectEqual(outcome, code, what);
}
