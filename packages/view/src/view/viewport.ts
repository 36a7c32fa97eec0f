import type { Proximity } from './proximity.js';

/** How far each zone reaches beyond the viewport, or a scrolling ancestor, as a share of that one's size. */
const ZONES = [
  ['visible', '0%'],
  ['near', '50%'],
  ['away', '300%'],
] as const;

interface Watch {
  /** Whether the view is in each zone, once its observer has said. */
  readonly inside: (boolean | undefined)[];
  readonly listener: (proximity: Proximity) => void;
}

const watches = new WeakMap<Element, Watch>();
let observers: IntersectionObserver[] | undefined;

function report(
  zone: number,
  { target, isIntersecting, boundingClientRect: rect }: IntersectionObserverEntry,
) {
  const watch = watches.get(target);
  if (!watch) return;
  // A view in a closed tab is nowhere, but may be back at any moment.
  const hidden = rect.width === 0 && rect.height === 0;
  watch.inside[zone] = isIntersecting || (hidden && ZONES[zone]![0] === 'away');
  const closest = ZONES.findIndex((_, each) => watch.inside[each] !== false);
  if (closest < 0) watch.listener('far');
  else if (watch.inside[closest]) watch.listener(ZONES[closest]![0]);
}

/** Hears where a view is: soon after the next paint, and then at each change. Calling it again starts afresh. */
export function watchViewport(view: Element, listener: Watch['listener']): void {
  if (typeof IntersectionObserver === 'undefined') return;
  // Observers report in the order that they were made, so visible views start first.
  observers ??= ZONES.map(([, margin], zone) => {
    const scrolls = 'scrollMargin' in IntersectionObserver.prototype;
    return new IntersectionObserver(
      (entries) => {
        for (const entry of entries) report(zone, entry);
      },
      { [scrolls ? 'scrollMargin' : 'rootMargin']: margin },
    );
  });
  unwatchViewport(view);
  watches.set(view, { inside: [], listener });
  for (const observer of observers) observer.observe(view);
}

export function unwatchViewport(view: Element): void {
  if (watches.delete(view)) for (const observer of observers!) observer.unobserve(view);
}

/** Observers answer after a paint, which is too late for a memory hit. This reads the layout now. */
export function looksVisible(view: Element): boolean {
  const { top, left, bottom, right } = view.getBoundingClientRect();
  const { innerWidth, innerHeight } = view.ownerDocument.defaultView ?? window;
  return bottom >= 0 && right >= 0 && top <= innerHeight && left <= innerWidth;
}
