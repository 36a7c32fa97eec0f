// Safe in a page: nothing here imports Node or takes a secret.
export { RemoteLoader, type RemoteLoaderOptions } from './client/remote-loader.js';
export { createUrlBuilder, type UrlBuilder, type UrlBuilderOptions } from './client/url-builder.js';
export type { ImageFilter, ImageParameters } from './protocol/parameters.js';
