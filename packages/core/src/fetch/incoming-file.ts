import { checkByteLimit, checkPixelLimits } from '../image/limits.js';
import type { Limits } from '../image/types.js';
import { fileTools } from '../render/load-file-tools.js';
import { joinChunks } from './chunks.js';

/** Cameras put up to this much metadata before the size. */
const HEADER_BYTES = 1024 * 1024;

/** A file that arrives in pieces, and is refused as soon as it is seen to pass a limit. */
export class IncomingFile {
  length = 0;
  readonly #limits: Limits;
  readonly #label: string;
  #chunks: Uint8Array[] = [];
  /** The length at which to look for the image's size next. */
  #nextLook = 1;

  constructor(limits: Limits, label: string) {
    this.#limits = limits;
    this.#label = label;
  }

  async add(chunk: Uint8Array): Promise<void> {
    this.length += chunk.length;
    checkByteLimit(this.length, this.#limits, this.#label);
    this.#chunks.push(chunk);
    if (this.length < this.#nextLook) return;
    const size = (await fileTools()).declaredSize(this.bytes());
    if (size) checkPixelLimits(size, this.#limits, this.#label);
    this.#nextLook = size || this.length > HEADER_BYTES ? Infinity : this.length * 2;
  }

  bytes(): Uint8Array {
    const bytes = joinChunks(this.#chunks);
    this.#chunks = [bytes];
    return bytes;
  }
}
