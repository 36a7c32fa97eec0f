import type { Size } from '@imageloader/core/engine';
import { isFrameHeader, jpegSegments, type Reader } from '@imageloader/core/internal';
import { type HuffmanTable, huffmanTable } from './huffman.js';

export interface Channel {
  /** Its blocks in one unit of the picture. */
  readonly across: number;
  readonly down: number;
  /** In zigzag order. */
  readonly quantizer: Uint16Array;
  readonly dc: HuffmanTable;
  readonly ac: HuffmanTable;
}

export interface Layout extends Size {
  /** Y, Cb and Cr. */
  readonly channels: readonly Channel[];
  /** The units between restart markers, or 0. */
  readonly restartInterval: number;
  /** Where the picture's data begins. */
  readonly start: number;
}

function readQuantizers(body: Reader, tables: Map<number, Uint16Array>): void {
  for (let at = 0; at < body.length; ) {
    const size = (body.u8(at) >> 4) + 1;
    tables.set(
      body.u8(at) & 15,
      Uint16Array.from({ length: 64 }, (_, i) => body.uint(at + 1 + i * size, size)),
    );
    at += 1 + 64 * size;
  }
}

function readCodes(body: Reader, tables: Map<number, HuffmanTable>): void {
  for (let at = 0; at < body.length; ) {
    const counts = body.part(at + 1, at + 17).bytes;
    const end = at + 17 + counts.reduce((sum, count) => sum + count, 0);
    tables.set(body.u8(at), huffmanTable(counts, body.part(at + 17, end).bytes));
    at = end;
  }
}

/** The layout of what cameras write: baseline, YCbCr, in one scan. Undefined for any other JPEG. */
export function readLayout(bytes: Uint8Array): Layout | undefined {
  const quantizers = new Map<number, Uint16Array>();
  const codes = new Map<number, HuffmanTable>();
  let frame: Reader | undefined;
  let restartInterval = 0;
  for (const { type, body, end } of jpegSegments(bytes)) {
    if (type === 0xdb) readQuantizers(body, quantizers);
    else if (type === 0xc4) readCodes(body, codes);
    else if (type === 0xdd) restartInterval = body.u16(0);
    else if (type === 0xc0) frame = body;
    else if (isFrameHeader(type)) return undefined;
    // Adobe's marker can say that the channels are RGB.
    else if (type === 0xee && body.text(0, 5) === 'Adobe' && body.u8(11) !== 1) return undefined;
    else if (type === 0xda) {
      if (frame?.u8(0) !== 8 || frame.u8(5) !== 3 || body.u8(0) !== 3 || frame.u8(6) > 1) return undefined;
      const channels: Channel[] = [];
      for (let i = 0; i < 3; i++) {
        const sampling = frame.u8(7 + 3 * i);
        const quantizer = quantizers.get(frame.u8(8 + 3 * i));
        const dc = codes.get(body.u8(2 + 2 * i) >> 4);
        const ac = codes.get(16 + (body.u8(2 + 2 * i) & 15));
        const usual = (i === 0 ? [0x11, 0x12, 0x21, 0x22] : [0x11]).includes(sampling);
        if (!usual || !quantizer || !dc || !ac || body.u8(1 + 2 * i) !== frame.u8(6 + 3 * i))
          return undefined;
        channels.push({ across: sampling >> 4, down: sampling & 15, quantizer, dc, ac });
      }
      return { width: frame.u16(3), height: frame.u16(1), channels, restartInterval, start: end };
    }
  }
  return undefined;
}
