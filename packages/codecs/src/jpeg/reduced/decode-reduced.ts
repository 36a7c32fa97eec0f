// The Wasm codec decodes only at full size, which for a thumbnail of a camera's photo is many times the work
// and the memory that is needed. This reads the usual kind of JPEG at an eighth or a quarter of its size.
import { blankPixels, type Pixels, type Size } from '@imageloader/core/engine';
import { ScanReader } from './huffman.js';
import { type Layout, readLayout } from './layout.js';
import { Plane } from './plane.js';

/** Positions in the scan are counted in bits, in 31 of them. */
const MAX_BYTES = 2 ** 27;

function readPlanes(bytes: Uint8Array, layout: Layout, eighths: number): Plane[] {
  const { channels, restartInterval, start } = layout;
  const { across, down } = channels[0]!;
  const columns = Math.ceil(layout.width / (8 * across));
  const rows = Math.ceil(layout.height / (8 * down));
  const size = { width: columns * across * eighths, height: rows * down * eighths };
  // A colour block covers more of the picture, so it gives more samples, and all the planes are one size.
  const planes = channels.map(
    (channel) =>
      new Plane(
        channel,
        { width: (eighths * across) / channel.across, height: (eighths * down) / channel.down },
        size,
      ),
  );
  const reader = new ScanReader(bytes.subarray(start));
  for (let unit = 0; unit < columns * rows; unit++) {
    if (unit > 0 && restartInterval > 0 && unit % restartInterval === 0) {
      reader.endRun();
      for (const plane of planes) plane.mean = 0;
    }
    readUnit(reader, planes, unit % columns, Math.floor(unit / columns));
  }
  reader.endRun();
  return planes;
}

function readUnit(reader: ScanReader, planes: readonly Plane[], column: number, row: number): void {
  for (const plane of planes) {
    const { across, down } = plane.channel;
    for (let y = 0; y < down; y++) {
      for (let x = 0; x < across; x++) plane.read(reader, column * across + x, row * down + y);
    }
  }
}

function toRgb(planes: readonly Plane[], size: Size): Pixels {
  const [luma, blue, red] = planes.map(({ samples }) => samples) as [
    Uint8ClampedArray,
    Uint8ClampedArray,
    Uint8ClampedArray,
  ];
  const pixels = blankPixels(size);
  const { data } = pixels;
  for (let y = 0, to = 0; y < size.height; y++) {
    for (let x = 0, from = y * planes[0]!.size.width; x < size.width; x++, from++, to += 4) {
      const cb = blue[from]! - 128;
      const cr = red[from]! - 128;
      data[to] = luma[from]! + 1.402 * cr;
      data[to + 1] = luma[from]! - 0.344136 * cb - 0.714136 * cr;
      data[to + 2] = luma[from]! + 1.772 * cb;
      data[to + 3] = 255;
    }
  }
  return pixels;
}

/**
 * The stored pixels at the smallest scale that is above `scale`. Undefined if there is none, or if the file is
 * unusual or flawed in any way: the full decoder is the judge of those.
 */
export function decodeReduced(bytes: Uint8Array, scale: number): Pixels | undefined {
  const eighths = [1, 2].find((count) => count / 8 >= scale * 1.1);
  if (!eighths || bytes.length > MAX_BYTES) return undefined;
  try {
    const layout = readLayout(bytes);
    // A side is rounded to whole samples, which would visibly shift a small picture.
    if (!layout || Math.min(layout.width, layout.height) * eighths < 8 * 128) return undefined;
    const sideOf = (length: number) => Math.round((length * eighths) / 8);
    return toRgb(readPlanes(bytes, layout, eighths), {
      width: sideOf(layout.width),
      height: sideOf(layout.height),
    });
  } catch {
    return undefined;
  }
}
