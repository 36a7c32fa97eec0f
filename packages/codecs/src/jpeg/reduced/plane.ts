import type { Size } from '@imageloader/core/engine';
import type { ScanReader } from './huffman.js';
import type { Channel } from './layout.js';

/** The frequency across and down of each coefficient, in the order that a file has them. */
const ZIGZAG = Array.from({ length: 64 }, (_, i) => [i % 8, i >> 3] as const).sort(
  ([u1, v1], [u2, v2]) => u1 + v1 - (u2 + v2) || ((u1 + v1) % 2 ? v1 - v2 : u1 - u2),
);

/** What each of a block's lowest `count` frequencies adds, on average, to each of `count` equal parts of it. */
function basis(count: number): Float64Array {
  const span = 8 / count;
  return Float64Array.from({ length: count * count }, (_, i) => {
    const [part, frequency] = [Math.floor(i / count), i % count];
    let sum = 0;
    for (let x = part * span; x < (part + 1) * span; x++)
      sum += Math.cos(((2 * x + 1) * frequency * Math.PI) / 16);
    return sum / span / (frequency === 0 ? Math.sqrt(8) : 2);
  });
}

/** One channel of the small picture. Each block of the file becomes a few samples, made from its lowest frequencies. */
export class Plane {
  readonly samples: Uint8ClampedArray;
  /** The last block's mean, which the next one's is a difference from. */
  mean = 0;
  readonly #slots = new Int8Array(64).fill(-1);
  readonly #steps: Int32Array;
  readonly #coefficients: Int32Array;
  readonly #half: Float64Array;
  readonly #across: Float64Array;
  readonly #down: Float64Array;

  constructor(
    readonly channel: Channel,
    readonly block: Size,
    readonly size: Size,
  ) {
    const count = block.width * block.height;
    this.samples = new Uint8ClampedArray(size.width * size.height);
    this.#steps = new Int32Array(count);
    this.#coefficients = new Int32Array(count);
    this.#half = new Float64Array(count);
    this.#across = basis(block.width);
    this.#down = basis(block.height);
    for (const [k, [u, v]] of ZIGZAG.entries()) {
      if (u >= block.width || v >= block.height) continue;
      this.#slots[k] = v * block.width + u;
      this.#steps[v * block.width + u] = channel.quantizer[k]!;
    }
  }

  /** Reads the block in this column and row of blocks. */
  read(reader: ScanReader, column: number, row: number): void {
    const { width, height } = this.block;
    const coefficients = this.#coefficients;
    const half = this.#half;
    for (let i = 0; i < coefficients.length; i++) coefficients[i] = 0;
    reader.readBlock(this.channel.dc, this.channel.ac, this.#slots, coefficients);
    this.mean += coefficients[0]!;
    coefficients[0] = this.mean;
    for (let at = 0; at < half.length; at += width) {
      for (let x = 0; x < width; x++) {
        let sum = 0;
        for (let u = 0; u < width; u++)
          sum += coefficients[at + u]! * this.#steps[at + u]! * this.#across[x * width + u]!;
        half[at + x] = sum;
      }
    }
    for (let y = 0; y < height; y++) {
      const to = (row * height + y) * this.size.width + column * width;
      for (let x = 0; x < width; x++) {
        let sum = 128;
        for (let v = 0; v < height; v++) sum += half[v * width + x]! * this.#down[y * height + v]!;
        this.samples[to + x] = sum;
      }
    }
  }
}
