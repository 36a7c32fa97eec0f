import { decoders } from '@imageloader/codecs';
import { openImage } from '../../imaging/src/open/open-image.js';

const LIMITS = { maxBytes: 1e6, maxPixels: 1e6, maxFrames: 100 };

/** Runs a file through this package alone, as an engine without a library of its own would. */
export async function decode(file, size?) {
  const { image } = await openImage(file, LIMITS, 'sample');
  const { width, height } = size ?? image.header;
  if (width * height * image.header.frames > LIMITS.maxPixels) return undefined;
  const geometry = { scaled: { width, height }, crop: { x: 0, y: 0, width, height } };
  const decoder = decoders.find((candidate) => candidate.canDecode(image));
  const decoded = await decoder.decode(image, { geometry, animated: true, limits: LIMITS, label: 'sample' });
  const frames = [];
  for await (const { pixels, delay } of decoded.frames)
    frames.push({ delay, pixels: (await decoded.toSrgb?.(pixels)) ?? pixels });
  return { ...decoded, frames };
}
