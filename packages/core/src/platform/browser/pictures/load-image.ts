import { cancelled } from '@imageloader/imaging/errors/image-load-error.js';

/** Below this many pixels, decoding at the first paint costs less than waiting for it. */
const QUICK_TO_DECODE = 512 * 512;

/** Under load `decode()` rejects for good pictures, or never settles, so it is waited for only this long. */
const DECODE_PATIENCE_MS = 200;

/** A loaded `<img>`. While it lives, the browser shows its address in any other element with no wait. */
export async function loadImage(url: string, signal?: AbortSignal): Promise<HTMLImageElement> {
  const image = new Image();
  let abort = () => {};
  await new Promise((resolve, reject) => {
    abort = () => {
      image.removeAttribute('src');
      reject(cancelled());
    };
    signal?.addEventListener('abort', abort);
    image.onload = resolve;
    image.onerror = () =>
      reject(
        new Error('the browser would not show it; a content security policy must allow blob: in img-src'),
      );
    image.src = url;
  }).finally(() => signal?.removeEventListener('abort', abort));
  if (image.width * image.height > QUICK_TO_DECODE) {
    await new Promise((resolve) => {
      image.decode().then(resolve, resolve);
      setTimeout(resolve, DECODE_PATIENCE_MS);
    });
  }
  return image;
}
