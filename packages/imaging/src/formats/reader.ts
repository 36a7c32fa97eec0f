/**
 * Reads numbers and text at offsets. A read past the end throws a `RangeError`, which is how every
 * parser here notices that a file is cut short.
 */
export class Reader {
  readonly length: number;
  readonly #view: DataView;

  constructor(
    readonly bytes: Uint8Array,
    readonly littleEndian = false,
  ) {
    this.length = bytes.length;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  u8(at: number): number {
    return this.#view.getUint8(at);
  }

  u16(at: number): number {
    return this.#view.getUint16(at, this.littleEndian);
  }

  u32(at: number): number {
    return this.#view.getUint32(at, this.littleEndian);
  }

  /** An unsigned number of 0 to 8 bytes. */
  uint(at: number, size: number): number {
    let value = 0;
    for (let i = 0; i < size; i++) value = value * 256 + this.u8(at + (this.littleEndian ? size - 1 - i : i));
    return value;
  }

  /** One character a byte. Stops at the end instead of throwing. */
  text(at: number, length: number): string {
    let text = '';
    for (let i = at; i < at + length && i < this.length; i++) text += String.fromCharCode(this.bytes[i]!);
    return text;
  }

  /** Throws unless the bytes reach as far as `end`. */
  need(end: number): void {
    if (!(end <= this.length)) throw new RangeError('the data ends too early');
  }

  /** A reader over a part of the same memory. */
  part(start: number, end = this.length): Reader {
    this.need(end);
    return new Reader(this.bytes.subarray(start, end), this.littleEndian);
  }
}

/** A tagged part of a file: a JPEG segment, a PNG or RIFF chunk, an ISO box. */
export interface Chunk<Type = string> {
  readonly type: Type;
  readonly body: Reader;
  /** Where the next one starts. */
  readonly end: number;
}
