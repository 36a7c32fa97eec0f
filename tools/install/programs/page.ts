import { ImageLoader } from '@imageloader/core';
import { CanvasLoader } from '@imageloader/engine-canvas';
import '@imageloader/view';

ImageLoader.init({ engine: new CanvasLoader() });
const request = ImageLoader.with().url('/photo.jpg').override(800, 600).rectRoundCorner(30).blur(40);
request.into(document.body.appendChild(new Image())).then(
  ({ width, engine }) => (document.title = `${engine} ${width} ${Boolean(customElements.get('image-view'))}`),
  (error) => (document.title = String(error)),
);

// @ts-expect-error: this would pass if the types had not resolved.
export const wrong = () => request.blur('a lot');
