import type { Transition } from '../../../request/transition.js';
import { isSimulatedDom } from '../pictures/simulated-dom.js';

const PRESETS: Readonly<Record<string, Keyframe[]>> = {
  fade: [{ opacity: 0, offset: 0 }],
  crossFade: [{ opacity: 0, offset: 0 }],
  zoom: [{ opacity: 0, scale: 0.85, offset: 0 }],
  slide: [{ opacity: 0, translate: '0 12%', offset: 0 }],
};

/** Whether a picture should appear at once, with no transition. */
export const prefersStillness = (): boolean =>
  isSimulatedDom() || (globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches ?? false);

/** The presets end at the element's own style, and leave nothing on it. */
export function enter(element: HTMLElement, effect: Transition, duration: number): Animation | undefined {
  if (typeof effect === 'function') {
    const made = effect(element);
    return made instanceof Animation ? made : undefined;
  }
  const keyframes = typeof effect === 'string' ? PRESETS[effect] : (effect as Keyframe[]);
  return keyframes && element.animate(keyframes, { duration, easing: 'ease-out' });
}
