import type { FrameStream, Pixels } from '../image/types.js';

/** The pixels of the first frame, which is all that an encoder of stills needs. It ends the stream. */
export async function firstFrame(image: FrameStream): Promise<Pixels> {
  for await (const { pixels } of image.frames) return pixels;
  throw new Error('there is no frame');
}
