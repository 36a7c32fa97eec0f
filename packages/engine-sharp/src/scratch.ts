import type { Pixels, Size } from '@imageloader/core/engine';

/** More than this would hold up the event loop while it is filled, and is too much to keep. */
const MAX_PIXELS = 4_000_000;

/**
 * Memory for pixels that live only until libvips has encoded them. New memory for each picture
 * costs more than filling it does, in page faults and in full collections of the app's heap.
 */
export class Scratch {
  #spare: Uint8ClampedArray | undefined;

  static holds({ width, height }: Size): boolean {
    return width * height <= MAX_PIXELS;
  }

  /** The pixels hold whatever the last user left. */
  async lend<T>({ width, height }: Size, use: (pixels: Pixels) => Promise<T>): Promise<T> {
    const length = width * height * 4;
    const memory = this.#spare && this.#spare.length >= length ? this.#spare : new Uint8ClampedArray(length);
    this.#spare = undefined;
    try {
      return await use({ width, height, data: memory.subarray(0, length) });
    } finally {
      this.#spare = memory;
    }
  }

  drop(): void {
    this.#spare = undefined;
  }
}
