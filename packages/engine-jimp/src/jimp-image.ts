import type { Pixels } from '@imageloader/core/engine';
import { Jimp } from 'jimp';

/** A jimp image over the same memory. */
export function toJimp({ width, height, data }: Pixels): InstanceType<typeof Jimp> {
  return new Jimp({ width, height, data: Buffer.from(data.buffer, data.byteOffset, data.length) });
}
