import { encodePng } from '@imageloader/core/display';
import { type FrameStream, firstFrame } from '@imageloader/core/engine';

export async function encode(image: FrameStream): Promise<Uint8Array> {
  return encodePng({ frames: [{ pixels: await firstFrame(image), delay: 0 }], plays: 1 });
}
