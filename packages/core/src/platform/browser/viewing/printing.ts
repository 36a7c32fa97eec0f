/** Chromium waits no longer than this. */
const PATIENCE_MS = 2000;

const NOTHING = '<svg xmlns="http://www.w3.org/2000/svg"/>';

/** Loads an empty picture. While it does, the page counts as loading. */
function loadNothing(image: HTMLImageElement, then: () => void): string {
  const url = URL.createObjectURL(new Blob([NOTHING], { type: 'image/svg+xml' }));
  image.onload = image.onerror = () => {
    URL.revokeObjectURL(url);
    then();
  };
  image.src = url;
  return url;
}

/**
 * Calls `onChange` when printing starts and ends, and has the printer wait while `isLoading()`.
 *
 * No event can delay printing. But Chromium loads a page's lazy images first, and waits until no image is loading.
 * So the page has one lazy image, which is nowhere, and after it empty ones are loaded for as long as needed.
 */
export function watchPrinting(onChange: (printing: boolean) => void, isLoading: () => boolean): void {
  const media = matchMedia('print');
  let inDialog = false;
  let lazyImage: HTMLImageElement | undefined;
  const hold = (until: number) => {
    if (inDialog && isLoading() && performance.now() < until) loadNothing(new Image(), () => hold(until));
  };
  const arm = () => {
    if (lazyImage) return;
    lazyImage = Object.assign(new Image(), { loading: 'lazy' });
    const url = loadNothing(lazyImage, () => {
      lazyImage = undefined;
      hold(performance.now() + PATIENCE_MS);
    });
    // Failing to load serves as well, so the page need not keep a URL for a printing that may never come.
    URL.revokeObjectURL(url);
  };
  const tell = () => onChange(inDialog || media.matches);
  addEventListener('beforeprint', () => {
    inDialog = true;
    tell();
  });
  addEventListener('afterprint', () => {
    inDialog = false;
    arm();
    tell();
  });
  media.addEventListener('change', tell);
  arm();
  tell();
}
