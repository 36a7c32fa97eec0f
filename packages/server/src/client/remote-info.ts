import { type Fetcher, type ImageInfo, ImageLoadError, type RequestFields } from '@imageloader/core';
import { headerMapOf } from '../options/header-map.js';
import { ROUTE_HEADER } from './endpoint-fetcher.js';
import { errorOf, jsonOf, labelOf } from './endpoint-replies.js';
import type { Route } from './route.js';

/** Asks the endpoint for a source's size and format, which downloads none of the file to this side. */
export async function remoteInfo(
  url: string,
  request: RequestFields,
  { endpoint, config }: Route,
  fetcher: Fetcher,
  signal: AbortSignal,
): Promise<ImageInfo> {
  const { headers: given, timeoutMs, ignoreCertificateVerify } = config;
  const label = labelOf(url);
  if (request.onlyFromCache)
    throw new ImageLoadError(
      'NOT_CACHED',
      `only the endpoint knows ${label}, and onlyFromCache() forbids asking`,
    );
  const headers = headerMapOf(typeof given === 'function' ? await given({ url, refresh: false }) : given);
  const timeout = AbortSignal.timeout(timeoutMs);
  try {
    const response = await fetcher.fetch({
      url,
      headers: { ...headers, ...request.headers, [ROUTE_HEADER]: `${endpoint}?info=1` },
      signal: AbortSignal.any([signal, timeout]),
      ignoreCertificateVerify: request.ignoreCertificateVerify ?? ignoreCertificateVerify,
    });
    if (response.status !== 200) throw await errorOf(response, url);
    const { width, height, format, frames } = await jsonOf<ImageInfo>(response);
    if (width && height && format && frames) return { width, height, format, frames };
    throw new ImageLoadError('NETWORK', `${endpoint} did not answer as an image endpoint; check that URL`);
  } catch (cause) {
    if (!timeout.aborted) throw cause;
    throw new ImageLoadError('TIMEOUT', `${label} took over ${timeoutMs} ms; raise timeoutMs`, { cause });
  }
}
