import type { Picture } from '@imageloader/imaging/render/renderer.js';
import type { OwnFit, Placing } from './fit.js';
import type { Styles } from './inline-styles.js';
import type { Room } from './measure.js';
import { CENTRED } from './position.js';

/** The part of an element target that differs between an `<img>`, a `<canvas>` and a background. */
export interface Surface {
  /** Whether the picture is the element's content, and so can give it its size. */
  readonly replaced: boolean;
  measure(): Room;
  /** What the element's CSS says, without our inline styles. */
  ownFit(): OwnFit;
  /**
   * Replaces what is shown: in this turn if it can, else when the promise resolves, unless something
   * else has been shown by then. With `blendMs`, the earlier picture dissolves into this one.
   */
  show(picture: Picture, placing: Placing, blendMs?: number): Promise<void> | undefined;
  /** Whether `show` can dissolve from what is there now. */
  canBlend(): boolean;
  /** Shows a CSS colour, or an empty box. */
  fill(color?: string): void;
  /** Shows no picture, after a failure. An `<img>` keeps its box, with its alt text in it. */
  fail(): void;
  /** Gives the element back as it was, with no picture. */
  clear(): void;
}

export function objectFit(element: HTMLElement): OwnFit {
  const { objectFit: fit, objectPosition } = getComputedStyle(element);
  const position = objectPosition || CENTRED;
  return { fit: fit && fit !== 'fill' ? fit : undefined, position, moved: position !== CENTRED };
}

/** A placing as the inline styles of an `<img>` or a `<canvas>`. */
export const objectStyles = ({ fit, position, keepsPosition }: Placing): Styles => ({
  'object-fit': fit,
  'object-position': keepsPosition ? undefined : position,
});
