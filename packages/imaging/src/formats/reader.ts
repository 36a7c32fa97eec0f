/** Thrown where a file, or a part of it, ends before what it announces. */
export class CutShort extends Error {
  override readonly name = 'CutShort';

  constructor() {
    super('the data ends too early');
  }
}

/** By name, because each entry of the package has its own copy of the class. */
export const isCutShort = (thrown: unknown) => (thrown as Error | undefined)?.name === 'CutShort';

/** Reads numbers and text at offsets. A read outside the bytes throws `CutShort`. */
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
    return this.#view.getUint8(this.#checked(at, 1));
  }

  u16(at: number): number {
    return this.#view.getUint16(this.#checked(at, 2), this.littleEndian);
  }

  u32(at: number): number {
    return this.#view.getUint32(this.#checked(at, 4), this.littleEndian);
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
    if (!(end <= this.length)) throw new CutShort();
  }

  /** A reader over a part of the same memory. */
  part(start: number, end = this.length): Reader {
    this.need(end);
    return new Reader(this.bytes.subarray(start, end), this.littleEndian);
  }

  #checked(at: number, size: number): number {
    if (!(at >= 0 && at + size <= this.length)) throw new CutShort();
    return at;
  }
}

/** A tagged part of a file: a JPEG segment, a PNG or RIFF chunk, an ISO box. */
export interface Chunk<Type = string> {
  readonly type: Type;
  readonly body: Reader;
  /** Where the next one starts. */
  readonly end: number;
}
