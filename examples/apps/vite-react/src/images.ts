import { ImageLoader } from '@imageloader/core';
import { CanvasLoader } from '@imageloader/engine-canvas';
import { session } from './session';

ImageLoader.init({
  engine: new CanvasLoader(),
  // The token goes to your own API, and to no other host.
  headers: ({ url }) =>
    url.startsWith(`${location.origin}/api/`) ? { authorization: `Bearer ${session.token}` } : {},
});

/** Removes this user's pictures from memory and from IndexedDB. */
export const forgetPictures = () => ImageLoader.clearScope(session.user);
