import {
  blankPixels,
  type FrameStream,
  ImageLoadError,
  type Pixels,
  type Rect,
  type Size,
} from '@imageloader/core/engine';

/** Takes a library's result, which is null on failure and otherwise an `ImageData`, as plain pixels. */
export function pixelsOf(decoded: Pixels | null): Pixels {
  if (!decoded) throw new Error('its picture data is damaged');
  return { width: decoded.width, height: decoded.height, data: decoded.data };
}

export function cropped(source: Pixels, area: Rect): Pixels {
  const result = blankPixels(area);
  for (let y = 0; y < area.height; y++) {
    const start = ((area.y + y) * source.width + area.x) * 4;
    result.data.set(source.data.subarray(start, start + area.width * 4), y * area.width * 4);
  }
  return result;
}

/** One number a pixel, over the same memory where it is aligned. */
export function words({ data }: Pixels): Uint32Array {
  const aligned = data.byteOffset % 4 ? data.slice() : data;
  return new Uint32Array(aligned.buffer, aligned.byteOffset, aligned.length / 4);
}

/** Turns premultiplied alpha into straight alpha, in place. */
export function unpremultiply({ data }: Pixels): void {
  for (let i = 0; i < data.length; i += 4) {
    const alpha = data[i + 3]!;
    if (alpha && alpha < 255) for (let c = i; c < i + 3; c++) data[c] = (data[c]! * 255) / alpha;
  }
}

export function still(pixels: Pixels): FrameStream {
  return { frames: [{ pixels, delay: 0 }], plays: 1 };
}

/** The only frame of a still. */
export async function firstFrame({ frames }: FrameStream): Promise<Pixels> {
  for await (const { pixels } of frames) return pixels;
  throw new Error('there is no frame to encode');
}

/** Refuses a picture that the output format has no room for. */
export function checkSides({ width, height }: Size, format: string, max: number): void {
  if (width <= max && height <= max) return;
  const message = `${format} holds at most ${max} pixels a side, not ${width}×${height}: ask for PNG or a smaller size`;
  throw new ImageLoadError('LIMIT_EXCEEDED', message);
}
