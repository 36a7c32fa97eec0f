import type { RenderContext } from '@imageloader/core/engine';
import type { Sharp } from 'sharp';

/** What can end a render early. */
export type Stop = Partial<Pick<RenderContext, 'limits' | 'signal'>>;

/** The longest timeout that sharp takes. */
const MAX_SECONDS = 3600;

export const isTimed = ({ limits }: Stop) => Number.isFinite(limits?.maxRenderMs);

/** libvips cannot be cancelled, but ends a pipeline by itself after a whole number of seconds. */
export function timed(image: Sharp, stop: Stop): Sharp {
  stop.signal?.throwIfAborted();
  return isTimed(stop)
    ? image.timeout({ seconds: Math.min(Math.ceil(stop.limits!.maxRenderMs! / 1000), MAX_SECONDS) })
    : image;
}
