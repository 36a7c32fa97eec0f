import { checkOneOf, invalid } from '../errors/check.js';
import type { Rect } from '../image/types.js';
import type { Operation } from './operation.js';

/** What `crop()` keeps. It may reach past the image, and is then cut to it. */
export interface CropRect extends Rect {
  /** Source pixels, or percentages of the image's sides. Default `'px'`. */
  readonly unit?: 'px' | '%' | undefined;
}

export const crop: Operation<CropRect> = {
  name: 'crop',
  parse(rect) {
    const { x, y, width, height, unit = 'px' } = (rect ?? {}) as CropRect;
    if (![x, y, width, height].every(Number.isFinite) || width <= 0 || height <= 0)
      throw invalid('crop', '{ x, y, width, height } as numbers, with a size above 0', rect);
    return { x, y, width, height, unit: checkOneOf('crop', 'a unit', unit, ['px', '%']) };
  },
};
