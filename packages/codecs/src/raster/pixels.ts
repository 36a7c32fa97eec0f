import type { FrameStream, Pixels } from '@imageloader/core/engine';

/** Takes a library's result, which is null on failure and otherwise an `ImageData`, as plain pixels. */
export function pixelsOf(decoded: Pixels | null): Pixels {
  if (!decoded) throw new Error('its picture data is damaged');
  return { width: decoded.width, height: decoded.height, data: decoded.data };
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
