import {
  type Fetcher,
  type GlobalConfig,
  type ImageInfo,
  ImageLoadError,
  type RequestFields,
} from '@imageloader/core';
import { errorOf, jsonOf, ROUTE_HEADER } from './endpoint-fetcher.js';

/** Asks the endpoint for a source's size and format, which downloads none of the file to this side. */
export async function remoteInfo(
  { url, endpoint, fetcher }: { url: string; endpoint: string; fetcher: Fetcher },
  request: RequestFields,
  { headers: given, timeoutMs, ignoreCertificateVerify }: GlobalConfig,
  signal: AbortSignal,
): Promise<ImageInfo> {
  const label = url.replace(/[?#].*/s, '');
  if (request.onlyFromCache)
    throw new ImageLoadError(
      'NOT_CACHED',
      `only the endpoint knows ${label}, and onlyFromCache() forbids asking`,
    );
  const global = (typeof given === 'function' ? await given({ url, refresh: false }) : given) ?? {};
  const entries =
    Symbol.iterator in global ? [...(global as Iterable<[string, string]>)] : Object.entries(global);
  const headers = Object.fromEntries(
    entries.flatMap(([name, value]) => (value === undefined ? [] : [[name.toLowerCase(), value]])),
  );
  const timeout = AbortSignal.timeout(timeoutMs);
  try {
    const response = await fetcher.fetch({
      url,
      headers: { ...headers, ...request.headers, [ROUTE_HEADER]: `${endpoint}?info=1` },
      signal: AbortSignal.any([signal, timeout]),
      ignoreCertificateVerify,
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
