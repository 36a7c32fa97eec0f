import { type ImageParameters, writeParameters, writeUrl } from '../protocol/parameters.js';

/** The options of `createUrlBuilder()`. */
export interface UrlBuilderOptions {
  /** Where the endpoint is mounted, as a URL or a path, with no query. */
  readonly endpoint: string | URL;
  /** On a server, the function from `createSigner()`. Default: URLs are not signed. */
  readonly sign?: ((url: string) => string) | undefined;
}

/** Writes the endpoint's URLs. A source is a path under its root, such as `/photo.jpg`, or a URL. */
export interface UrlBuilder {
  /** The URL of one picture. */
  url(source: string | URL, parameters?: ImageParameters): string;
  /** A `srcset` attribute with these widths. A box of `width` and `height` keeps its ratio. */
  srcset(source: string | URL, widths: readonly number[], parameters?: ImageParameters): string;
}

/** Makes a `UrlBuilder`. The values are left to the endpoint to judge, so it adds next to nothing to a page. */
export function createUrlBuilder({ endpoint, sign = (url) => url }: UrlBuilderOptions): UrlBuilder {
  const url: UrlBuilder['url'] = (source, parameters = {}) =>
    sign(writeUrl(endpoint, source, writeParameters(parameters)));
  return {
    url,
    srcset(source, widths, parameters = {}) {
      const { width: boxWidth, height: boxHeight, dpr = 1 } = parameters;
      const candidate = (width: number) => {
        const height = boxWidth && boxHeight && Math.max(Math.round((width * boxHeight) / boxWidth), 1);
        return `${url(source, { ...parameters, width, height })} ${Math.round(width * dpr)}w`;
      };
      return widths.map(candidate).join(', ');
    },
  };
}
