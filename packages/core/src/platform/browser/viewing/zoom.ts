/** Less than this, as in a hover effect, is not worth a new picture. */
const LEAST_ZOOM = 1.2;

/** Device pixels for each CSS pixel on paper: 288 to the inch. */
const PRINT_RATIO = 3;

/** The most pixels that a canvas may have on iOS. */
const MAX_AREA = 4096 * 4096;

/** In halves, so that nearby zooms share a cached picture. */
function stepped({ offsetWidth, offsetHeight }: HTMLElement, zoom: number): number {
  const most = Math.sqrt(MAX_AREA / (offsetWidth * offsetHeight)) / devicePixelRatio;
  return zoom < LEAST_ZOOM ? 1 : Math.max(Math.min(Math.ceil(zoom * 2 - 0.05), Math.floor(most * 2)) / 2, 1);
}

export const printZoom = (element: HTMLElement): number => stepped(element, PRINT_RATIO / devicePixelRatio);

/** How much larger than its layout size an element is seen, through transforms and a pinch. */
export function screenZoom(element: HTMLElement, before: number): number {
  const { offsetWidth, offsetHeight } = element;
  if (!offsetWidth || !offsetHeight) return 1;
  const { width, height, left, top, right, bottom } = element.getBoundingClientRect();
  // Neither measure changes with a quarter turn.
  const transform = Math.max(
    Math.sqrt((width * height) / (offsetWidth * offsetHeight)),
    Math.max(width, height) / Math.max(offsetWidth, offsetHeight),
  );
  const seen = element.ownerDocument.defaultView?.visualViewport;
  if (!seen || seen.scale <= 1) return stepped(element, transform);
  const zoom = stepped(element, transform * seen.scale);
  const inSight =
    right > seen.offsetLeft &&
    left < seen.offsetLeft + seen.width &&
    bottom > seen.offsetTop &&
    top < seen.offsetTop + seen.height;
  // What a pinch has pushed out of sight gains no pixels, and keeps what it has for when the user pans back.
  return inSight ? zoom : Math.min(zoom, before);
}
