import { isSimulatedDom } from '../pictures/simulated-dom.js';

/** A drag or an animation is followed when it has rested this long. */
const REST_MS = 100;

const listeners = new WeakMap<Element, () => void>();
const changed = new Set<Element>();
let observer: ResizeObserver | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function note(entries: ResizeObserverEntry[]): void {
  for (const { target } of entries) changed.add(target);
  clearTimeout(timer);
  timer = setTimeout(() => {
    const elements = [...changed];
    changed.clear();
    for (const element of elements) listeners.get(element)?.();
  }, REST_MS);
}

/** Hears that an element may have another size in device pixels, until the returned function is called. */
export function watchSize(element: Element, listener: () => void): () => void {
  if (isSimulatedDom()) return () => {};
  observer ??= new ResizeObserver(note);
  listeners.set(element, listener);
  try {
    observer.observe(element, { box: 'device-pixel-content-box' });
  } catch {
    // Safari knows no such box.
    observer.observe(element);
  }
  return () => {
    listeners.delete(element);
    changed.delete(element);
    observer?.unobserve(element);
  };
}
