import type { Size } from '@imageloader/core/engine';
import type { Channel, Layout } from './layout.js';

/** The frequency across and down of each coefficient, in the order that a file has them. */
const ZIGZAG = Array.from({ length: 64 }, (_, i) => [i % 8, i >> 3] as const).sort(
  ([u1, v1], [u2, v2]) => u1 + v1 - (u2 + v2) || ((u1 + v1) % 2 ? v1 - v2 : u1 - u2),
);

/** What a frequency adds, on average, to one of `count` equal parts of a block. */
function weight(frequency: number, part: number, count: number): number {
  if (frequency === 0) return Math.sqrt(1 / 8);
  const angle = (frequency * Math.PI) / 16;
  const span = 8 / count;
  return (Math.cos((2 * part + 1) * span * angle) * Math.sin(span * angle)) / (2 * span * Math.sin(angle));
}

/** One channel of one row of units. Each block becomes a few samples, made from its lowest frequencies. */
export class Strip {
  /** Its blocks in one unit. */
  readonly across: number;
  readonly down: number;
  readonly units: number;
  /** How many of the channel's blocks lie in the picture. */
  readonly blocks: Size;
  /** The numbers for each block: its coefficients in zigzag order, and in a progressive file the last one's place. */
  readonly stride: number;
  readonly coefficients: Int16Array;
  readonly samples: Uint8ClampedArray;
  /** The samples in one line. */
  readonly width: number;
  readonly #block: Size;
  /** The places of the coefficients that count, and what each adds to each sample of a block. */
  readonly #places: Int32Array;
  readonly #patterns: Float32Array;
  readonly #sums: Float32Array;

  constructor({ across, down, quantizer }: Channel, layout: Layout, eighths: number) {
    const unit = layout.channels[0]!;
    this.across = across;
    this.down = down;
    this.units = Math.ceil(layout.width / (8 * unit.across));
    this.blocks = {
      width: Math.ceil((layout.width * across) / (8 * unit.across)),
      height: Math.ceil((layout.height * down) / (8 * unit.down)),
    };
    // A colour block covers more of the picture, so it gives more samples, and all the strips are one size.
    const [width, height] = [(eighths * unit.across) / across, (eighths * unit.down) / down];
    const kept = [...ZIGZAG.entries()].filter(([, [u, v]]) => u < width && v < height);
    this.#block = { width, height };
    this.#places = Int32Array.from(kept, ([k]) => k);
    this.#sums = new Float32Array(width * height);
    this.#patterns = Float32Array.from(
      kept.flatMap(([k, [u, v]]) =>
        Array.from(
          this.#sums,
          (_, i) => quantizer[k]! * weight(u, i % width, width) * weight(v, Math.floor(i / width), height),
        ),
      ),
    );
    this.stride = layout.progressive ? 65 : this.#places.at(-1)! + 1;
    this.coefficients = new Int16Array(this.units * across * down * this.stride);
    this.width = this.units * across * width;
    this.samples = new Uint8ClampedArray(this.width * down * height);
  }

  /** Makes the samples from the coefficients, and clears those for the next row. */
  transform(): void {
    const { coefficients, samples, stride } = this;
    const { width, height } = this.#block;
    if (width * height === 1) {
      const step = this.#patterns[0]!;
      for (let i = 0; i < samples.length; i++) samples[i] = 128 + coefficients[i * stride]! * step;
    } else {
      for (let line = 0, at = 0; line < samples.length; line += height * this.width) {
        for (let to = line; to < line + this.width; to += width, at += stride) this.#transformBlock(at, to);
      }
    }
    coefficients.fill(0);
  }

  #transformBlock(at: number, to: number): void {
    const { coefficients, samples } = this;
    const { width, height } = this.#block;
    const places = this.#places;
    const patterns = this.#patterns;
    const sums = this.#sums;
    const count = sums.length;
    const mean = 128 + coefficients[at]! * patterns[0]!;
    for (let i = 0; i < count; i++) sums[i] = mean;
    for (let n = 1; n < places.length; n++) {
      const value = coefficients[at + places[n]!]!;
      if (value !== 0) for (let i = 0; i < count; i++) sums[i]! += value * patterns[n * count + i]!;
    }
    for (let y = 0, i = 0; y < height; y++) {
      for (let x = 0; x < width; x++) samples[to + y * this.width + x] = sums[i++]!;
    }
  }
}
