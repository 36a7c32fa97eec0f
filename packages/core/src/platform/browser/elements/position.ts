import type { RequestFields } from '../../../request/fields.js';

export const CENTRED = '50% 50%';

/** The focus point that crops a picture as a computed `object-position` does, such as `calc(100% - 8px) 25%`. */
export function focusAt(position: string): RequestFields['focusPoint'] {
  const [across = '', down = ''] = position.replace(/ ([+-]) /g, '$1').split(' ');
  const share = (side: string) => Math.min(Math.max(Number(/-?[\d.]+(?=%)/.exec(side) ?? 0) / 100, 0), 1);
  const pixels = (side: string) => Number(/-?[\d.]+(?=px)/.exec(side) ?? 0);
  const point = { x: share(across), y: share(down) };
  const offset = { x: pixels(across), y: pixels(down) };
  // At the edges and in the middle, a plain focus point gives the same crop.
  return offset.x || offset.y || point.x % 0.5 || point.y % 0.5 ? { ...point, offset } : point;
}

/** A focus point as a position in CSS. Of its offset, a cropped picture needs only what opens a gap, which no crop can. */
export function positionOf({ x, y, offset }: RequestFields['focusPoint'], cropped = true, scale = 1): string {
  const side = (share: number, shift = 0) => {
    const opensGap = share === (shift > 0 ? 0 : 1);
    return shift && (opensGap || !cropped) ? `calc(${share * 100}% + ${shift * scale}px)` : `${share * 100}%`;
  };
  return `${side(x, offset?.x)} ${side(y, offset?.y)}`;
}
