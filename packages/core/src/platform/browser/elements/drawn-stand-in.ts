import type { Pixels } from '@imageloader/imaging/image/types.js';
import { resizePixels } from '@imageloader/imaging/pixels/resize.js';
import { planRequest } from '@imageloader/imaging/plan/planner.js';
import { applySteps } from '@imageloader/imaging/render/apply-steps.js';
import type { RequestFields } from '../../../request/fields.js';
import type { StandIn } from '../../../request/stand-in.js';
import { decodeHash } from '../pictures/hashes.js';

/** A stand-in has no detail but its outline, and is drawn on the main thread, so it is kept to this many pixels. */
const MAX_AREA = 256 * 256;

/** A colour or a hash as pixels, in the shape of `request` if there is one. */
export function drawStandIn(standIn: Exclude<StandIn, { kind: 'image' }>, request?: RequestFields): Pixels {
  let pixels: Pixels;
  if (standIn.kind === 'color') {
    const { r, g, b, a } = standIn.color;
    pixels = { width: 1, height: 1, data: Uint8ClampedArray.of(r, g, b, a) };
  } else pixels = decodeHash(standIn);
  if (!request) return pixels;
  const area = (request.width ?? request.height!) * (request.height ?? request.width!);
  const pixelRatio = Math.min(request.pixelRatio, Math.sqrt(MAX_AREA / area));
  const { geometry, steps } = planRequest(
    { ...request, pixelRatio, steps: [], scaleMode: 'fitXY', enlarge: true },
    { ...pixels, format: 'png', frames: 1, plays: 1, orientation: 1, hasAlpha: true, bare: true },
  );
  return applySteps(resizePixels(pixels, geometry), steps);
}
