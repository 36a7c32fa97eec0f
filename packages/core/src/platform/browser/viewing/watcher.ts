import { watchPrinting } from './printing.js';
import type { Viewer } from './viewer.js';
import { printZoom, screenZoom } from './zoom.js';

/** No event tells of a transform or of a new style, so the elements on screen are looked at this often. */
const INTERVAL_MS = 250;

interface Watch {
  readonly viewer: Viewer;
  zoom: number;
  /** What the last look found. A change counts once two looks agree, so a gesture or an animation is not followed. */
  seen?: string;
  told?: string;
}

const watches = new WeakMap<Element, Watch>();
/** Weakly, so that an element that is only dropped can be collected. */
const all = new Set<WeakRef<HTMLElement>>();
const onScreen = new Set<HTMLElement>();
let observer: IntersectionObserver | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let printing = false;

function watched(): HTMLElement[] {
  for (const reference of all) if (!reference.deref()) all.delete(reference);
  return [...all].map((reference) => reference.deref()!);
}

/** It measures all of them before it tells any, so the page is laid out once. */
function tell(elements: HTMLElement[]): void {
  const zooms = elements.map((element) =>
    Math.max(watches.get(element)?.zoom ?? 1, printing ? printZoom(element) : 1),
  );
  for (const [i, element] of elements.entries())
    watches.get(element)?.viewer.onChange({ zoom: zooms[i]!, printing });
}

function hasChanged(element: HTMLElement): boolean {
  const watch = watches.get(element)!;
  const { objectFit, objectPosition } = getComputedStyle(element);
  const zoom = screenZoom(element, watch.zoom);
  // A new class may bring a rule that an inline style of ours hides.
  const seen = [zoom, objectFit, objectPosition, element.className].join();
  const isNews = seen === watch.seen && seen !== watch.told;
  Object.assign(watch, { seen }, isNews && { zoom, told: seen });
  return isNews;
}

function lookSoon(): void {
  if (timer !== undefined || onScreen.size === 0) return;
  const look = () => {
    timer = undefined;
    lookSoon();
    tell([...onScreen].filter(hasChanged));
  };
  // Through an animation frame, of which a hidden tab gets none.
  timer = setTimeout(() => requestAnimationFrame(look), INTERVAL_MS);
}

function onIntersection(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) {
    const element = target as HTMLElement;
    const watch = watches.get(element);
    if (watch && isIntersecting) onScreen.add(element);
    else if (onScreen.delete(element) && watch && watch.zoom > 1) {
      Object.assign(watch, { zoom: 1, told: undefined });
      tell([element]);
    }
  }
  lookSoon();
}

function start(): IntersectionObserver {
  watchPrinting(
    (now) => {
      if (now === printing) return;
      printing = now;
      tell(watched());
    },
    () => watched().some((element) => watches.get(element)?.viewer.isLoading()),
  );
  return new IntersectionObserver(onIntersection);
}

export function watch(element: HTMLElement, viewer: Viewer): () => void {
  const reference = new WeakRef(element);
  observer ??= start();
  watches.set(element, { viewer, zoom: 1 });
  all.add(reference);
  observer.observe(element);
  if (printing) tell([element]);
  return () => {
    watches.delete(element);
    all.delete(reference);
    onScreen.delete(element);
    observer?.unobserve(element);
  };
}
