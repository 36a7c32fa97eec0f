import { isSimulatedDom } from '../pictures/simulated-dom.js';
import type { Viewer } from './viewer.js';

let watcher: Promise<typeof import('./watcher.js') | undefined> | undefined;

/** Tells a viewer when its element is zoomed, printed or restyled, until the returned function is called. */
export function watchViewing(element: HTMLElement, viewer: Viewer): () => void {
  if (isSimulatedDom() || typeof IntersectionObserver === 'undefined') return () => {};
  let stop: (() => void) | undefined;
  let stopped = false;
  // No first picture needs this code, and pictures still show if it does not load.
  watcher ??= import('./watcher.js').catch(() => (watcher = undefined));
  void watcher.then((loaded) => {
    if (!stopped) stop = loaded?.watch(element, viewer);
  });
  return () => {
    stopped = true;
    stop?.();
  };
}
