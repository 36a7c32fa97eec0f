import { type Chunk, Reader } from './reader.js';

/** The chunks up to and including `IEND`. */
export function* pngChunks(bytes: Uint8Array): Generator<Chunk> {
  const file = new Reader(bytes);
  for (let at = 8, type = ''; type !== 'IEND'; ) {
    const end = at + 12 + file.u32(at);
    type = file.text(at + 4, 4);
    file.need(end);
    yield { type, body: file.part(at + 8, end - 4), end };
    at = end;
  }
}
