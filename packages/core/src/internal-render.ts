// Private: what the canvas engine needs to show a picture in a page. A bundler loads all that an entry names, and
// engine.ts and internal.ts name the readers of every format.
export { ImageLoadError, toImageLoadError } from '@imageloader/imaging/errors/image-load-error.js';
export { loaded } from '@imageloader/imaging/errors/loaded.js';
export { withoutExif } from '@imageloader/imaging/formats/without-exif.js';
export { firstFrame } from '@imageloader/imaging/render/first-frame.js';
export { PortableRenderer } from '@imageloader/imaging/render/portable-renderer.js';
