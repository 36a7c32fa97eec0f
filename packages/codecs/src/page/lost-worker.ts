/** The same for each of a page's workers, so that a page which has lost them all gets one warning. */
export const LOST_WORKER =
  "a worker did not start, so its work runs on the main thread (serve the canvas engine's imageloader-*.js files beside your scripts, from the page's origin, and allow worker-src 'self')";
