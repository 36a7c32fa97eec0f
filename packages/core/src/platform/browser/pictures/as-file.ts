import { encodePng } from '@imageloader/imaging/formats/write-png.js';
import type { Picture } from '@imageloader/imaging/render/renderer.js';
import { frameDelay } from './playback.js';

/** A picture that is only pixels, as a PNG. The browser plays an animated one, and rests it off screen. */
export async function asFile({ animation, bitmap, drawable }: Picture): Promise<Uint8Array> {
  if (animation) {
    const frames = animation.frames.map((frame) => ({ ...frame, delay: frameDelay(frame) }));
    return encodePng({ frames, plays: animation.plays });
  }
  if (bitmap) return encodePng({ frames: [{ pixels: bitmap, delay: 0 }], plays: 1 });
  if (!drawable) throw new Error('the result has no drawable, url, data, bitmap or animation');
  const canvas = new OffscreenCanvas(drawable.width, drawable.height);
  canvas.getContext('2d')!.drawImage(drawable as ImageBitmap, 0, 0);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
