import { checkBoolean, checkNumber, checkOneOf, invalid } from '../errors/check.js';
import type { Overlay } from '../pixels/overlay.js';
import type { Operation } from './operation.js';

/** How `watermark()` draws its mark. */
export interface WatermarkOptions {
  /** The corner or edge where it goes, or where the first tile does. Default `'bottomRight'`. */
  readonly position?: (typeof POSITIONS)[number] | undefined;
  /** Its distance from the edges, and between tiles. Default 0. */
  readonly margin?: number | undefined;
  /** Its width, as a fraction of the picture's. Default: its own size. */
  readonly scale?: number | undefined;
  /** From 0 to 1. Default 1. */
  readonly opacity?: number | undefined;
  /** Repeats it over the whole picture. Default false. */
  readonly tile?: boolean | undefined;
}

/** Where a mark can go, row by row. */
const POSITIONS = [
  'topLeft',
  'top',
  'topRight',
  'left',
  'center',
  'right',
  'bottomLeft',
  'bottom',
  'bottomRight',
] as const;

export const watermark: Operation<Overlay> = {
  name: 'watermark',
  inputs: 1,
  parse(options = {}) {
    if (!options || typeof options !== 'object') throw invalid('watermark', 'options', options);
    const {
      position = 'bottomRight',
      margin = 0,
      scale,
      opacity = 1,
      tile = false,
    } = options as WatermarkOptions;
    return {
      anchor: POSITIONS.indexOf(checkOneOf('watermark', 'a position', position, POSITIONS)),
      margin: checkNumber('watermark', 'a margin', margin, 0),
      scale: scale === undefined ? scale : checkNumber('watermark', 'a scale', scale, 0.001, 1),
      opacity: checkNumber('watermark', 'an opacity', opacity, 0, 1),
      tile: checkBoolean('watermark', 'tile', tile),
      zoom: 1,
    };
  },
  rescale: (value, factor) => ({ ...value, margin: value.margin * factor, zoom: value.zoom * factor }),
};
