import type { RequestFields, SingleConfig, Size } from '@imageloader/core';
import { Refusal } from '../protocol/refusal.js';
import type { Settings } from './settings.js';

type Caps = Pick<Settings, 'maxWidth' | 'maxHeight'>;

/** Throws for a box that is over a cap. */
function checkBox(box: Pick<RequestFields, 'width' | 'height' | 'pixelRatio'>, caps: Caps): void {
  for (const [name, length = 0, cap] of [
    ['w', box.width, caps.maxWidth],
    ['h', box.height, caps.maxHeight],
  ] as const) {
    const pixels = Math.round(length * box.pixelRatio);
    if (pixels > cap)
      throw new Refusal(400, 'LIMIT_EXCEEDED', `${name}: ${pixels} pixels is over this endpoint's ${cap}`);
  }
}

/** Refuses a box that is over a cap, except where less serves as well: a dense screen must not get an error. */
export function cappedBox(config: SingleConfig, caps: Caps): SingleConfig {
  const { width, height, scaleMode, pad } = config;
  const room = Math.min(caps.maxWidth / (width ?? 1), caps.maxHeight / (height ?? 1));
  const pixelRatio = Math.min(config.pixelRatio, Math.max(room, 1));
  const isCeiling = scaleMode === 'centerInside' && !pad;
  const side = (length: number | undefined, cap: number) =>
    length && isCeiling ? Math.min(length, cap / pixelRatio) : length;
  const box = { width: side(width, caps.maxWidth), height: side(height, caps.maxHeight), pixelRatio };
  checkBox(box, caps);
  return config.derive(box);
}

/** Makes sure that a side which follows from the image's ratio is within its cap too. */
export async function withinCaps(
  config: SingleConfig,
  caps: Caps,
  sourceSize: () => PromiseLike<Size>,
): Promise<SingleConfig> {
  const { width, height, pixelRatio, scaleMode, pad } = config;
  if (width !== undefined && height !== undefined) return config;
  // Nearly always, such a request is the whole image fitted into a box that is open on one side.
  const fitted = (mode: RequestFields['scaleMode']) =>
    config.derive({
      width: width ?? caps.maxWidth / pixelRatio,
      height: height ?? caps.maxHeight / pixelRatio,
      scaleMode: mode,
      pad: undefined,
    });
  if ((width ?? height) === undefined || (scaleMode === 'centerInside' && !pad))
    return fitted('centerInside');
  if (scaleMode !== 'center' && scaleMode !== 'none' && scaleMode !== 'centerInside')
    return fitted('fitCenter');
  // These crop or pad to a box of the image's own ratio, so that must be known.
  const source = await sourceSize();
  const ratio = source.width / source.height;
  checkBox({ width: width ?? height! * ratio, height: height ?? width! / ratio, pixelRatio }, caps);
  return config;
}
