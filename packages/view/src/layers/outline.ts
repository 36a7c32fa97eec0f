import type { Shape } from '../hierarchy/rounding.js';
import { cssColor } from '../picture/elements.js';

/** Rounds with styles alone, so no bitmap is copied. `outline` lies over all layers of `frame`. */
export function applyShape(frame: HTMLElement, outline: HTMLElement, shape: Shape): void {
  const { circle, radii = [0], overlayColor, border } = shape;
  frame.style.setProperty('--radii', radii.map((radius) => `${radius}px`).join(' '));
  frame.classList.toggle('circle', circle);
  frame.classList.toggle('cut', !overlayColor);
  outline.hidden = !overlayColor && !border?.width;
  outline.style.borderWidth = border ? `${border.width}px` : '';
  outline.style.borderColor = border ? cssColor(border.color) : '';
  outline.style.boxShadow = overlayColor ? `0 0 0 100cqmax ${cssColor(overlayColor)}` : '';
}
