import type { ImageHeader } from '../image/types.js';
import { wholeImage } from '../pixels/buffer.js';
import type { Plan } from './plan.js';

/** Animations are streamed, a vector image is drawn anew at each size, and an icon has an entry for each. */
export function canShareDecode(plan: Plan, source: ImageHeader): boolean {
  return plan.frames === 1 && source.format !== 'svg' && source.format !== 'ico';
}

/** The smallest pixels that all of the plans can start from: never fewer than any of them needs. */
export function planSharedDecode(plans: readonly Plan[], source: ImageHeader): Plan {
  const largest = (side: 'width' | 'height') =>
    Math.min(
      plans.reduce((most, { geometry }) => Math.max(most, geometry.scaled[side]), 1),
      source[side],
    );
  const size = { width: largest('width'), height: largest('height') };
  const geometry = wholeImage(size);
  return { ...size, geometry, steps: [], frames: 1, hasAlpha: source.hasAlpha, output: { kind: 'frames' } };
}
