import type { ImageHeader } from '../image/types.js';
import { sameSize } from '../pixels/buffer.js';
import type { Plan } from './plan.js';

/** Whether the result would be the source again, with nothing in the file that should not be passed on. */
export function keepsSource({ geometry, steps, frames, output }: Plan, source: ImageHeader): boolean {
  const sameFile =
    output.kind === 'encoded' && output.formats[0] === source.format && !output.quality && !output.options;
  const samePixels =
    sameSize(geometry.scaled, source) && sameSize(geometry.crop, source) && steps.length === 0;
  return sameFile && samePixels && frames === source.frames && source.bare && source.orientation === 1;
}
