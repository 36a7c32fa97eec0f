import type { Picture } from '@imageloader/imaging/render/renderer.js';
import { loadRemoteImage } from './load-image.js';

/**
 * Has the browser load a result that is only an address, as from a CDN. The picture is then at its true size, and shows
 * with no wait and no second request. Any other result comes back as it is, in the same turn.
 */
export function withDrawable<P extends Picture>(picture: P, signal: AbortSignal): P | Promise<P> {
  const { url, drawable, data, bitmap, animation } = picture;
  if (!url || drawable || data || bitmap || animation) return picture;
  return loadRemoteImage(url, signal).then((image) => ({
    ...picture,
    width: image.width || picture.width,
    height: image.height || picture.height,
    url: image.src,
    drawable: image,
  }));
}
