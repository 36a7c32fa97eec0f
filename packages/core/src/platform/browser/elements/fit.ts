import type { Size } from '@imageloader/imaging/image/types.js';
import type { SingleConfig } from '../../../builder/single-config.js';
import type { RequestFields } from '../../../request/fields.js';
import { labelOf } from '../../../request/source.js';
import type { Room } from './measure.js';

/** How an element's own CSS fits a picture: its `object-fit` or `background-size`, and the position. */
export interface OwnFit {
  /** Undefined if the CSS leaves it at the default. */
  readonly fit: string | undefined;
  readonly position: string;
}

/** How a picture sits in an element. */
export interface Placing {
  /** Undefined leaves it to the element's own CSS. `'none'` is at `width`. */
  readonly fit: 'contain' | 'cover' | 'fill' | 'none' | undefined;
  readonly position: string;
  /** The picture's width in CSS pixels, where the element does not decide it. */
  readonly width: number | undefined;
}

export const hasShape = ({ square, circle, radii, border }: RequestFields) =>
  Boolean(square || circle || radii || border);

export const hasOverride = ({ width, height }: RequestFields) => width !== undefined || height !== undefined;

export const pixelRatioFor = ({ pixelRatio }: RequestFields) =>
  pixelRatio === 1 ? (globalThis.devicePixelRatio ?? 1) : pixelRatio;

const isUnscaled = ({ scaleMode }: RequestFields) => /^(center|centerInside|none)$/.test(scaleMode);

/** The request for the pixels that the element will show. */
export function fitted(config: SingleConfig, room: Room, { fit, position }: OwnFit): SingleConfig {
  const sized = config.derive({ pixelRatio: pixelRatioFor(config) });
  if (hasOverride(config)) return sized;
  const { width, height } = room;
  // The browser enlarges for free, but lengths in the request would grow with the picture.
  const plain = !hasShape(config) && config.steps.length === 0 && !config.pad;
  if (!width && !height) {
    // A drawing is sharper at the screen's density. Other pictures have no more pixels to give.
    const pixelRatio = plain && !/[./]svg/.test(labelOf(config.source)) ? 1 : sized.pixelRatio;
    return sized.derive({
      width: (room.maxWidth * sized.pixelRatio) / pixelRatio,
      pixelRatio,
      scaleMode: 'centerInside',
    });
  }
  const boxed = sized.derive({ width, height, enlarge: config.enlarge && (!plain || isUnscaled(config)) });
  if (config.scaleMode !== 'fitCenter' || fit !== 'cover') return boxed;
  const [x = 0.5, y = 0.5] = position
    .split(' ')
    .map((part) => (part.endsWith('%') ? Number.parseFloat(part) / 100 : 0));
  return boxed.derive({ scaleMode: 'focusCrop', focusPoint: { x, y } });
}

/** `asked` is the request as it was made, and `config` as it was fitted. */
export function placing(
  picture: Size,
  asked: RequestFields,
  config: RequestFields,
  room: Room,
  own: OwnFit,
): Placing {
  const { scaleMode: mode, focusPoint, square, circle } = asked;
  const free = !room.width && !room.height;
  // A picture that the browser loaded by itself has not been brought to size.
  const width = Math.min(
    picture.width / config.pixelRatio,
    (free && !hasOverride(asked) ? room.maxWidth : config.width) ?? Infinity,
  );
  let position = '50% 50%';
  if (mode === 'fitStart' || mode === 'none') position = '0% 0%';
  else if (mode === 'fitEnd') position = '100% 100%';
  else if (mode === 'focusCrop') position = `${focusPoint.x * 100}% ${focusPoint.y * 100}%`;
  if (isUnscaled(asked) && room.width && room.height) return { fit: 'none', position, width };
  let fit: Placing['fit'] = 'contain';
  if (square || circle) position = '50% 50%';
  else if (mode === 'fitXY') fit = 'fill';
  else if (mode.endsWith('Crop')) fit = 'cover';
  else if (mode === 'fitCenter' && own.fit) fit = undefined;
  return { fit, position, width: free ? width : undefined };
}
