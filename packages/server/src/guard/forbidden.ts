import { ImageLoadError } from '@imageloader/core';
import { Refusal } from '../protocol/refusal.js';

/** Final for the loader, which would retry any other error, and with the reply to send as its cause. */
function forbidden(message: string): ImageLoadError {
  const cause = new Refusal(403, 'FORBIDDEN_SOURCE', message);
  return new ImageLoadError('FORBIDDEN_SOURCE', message, { cause });
}

// None names its place: where a redirect or a name leads is the operator's to know.
export const forbiddenRedirect = () =>
  forbidden(
    'url redirects to an origin that is not allowed; add that one to allowedOrigins (--allow-origin) too',
  );

export const forbiddenAddress = () =>
  forbidden(
    'url leads to a private, loopback or link-local address; if that is meant, add it to allowedAddresses (--allow-address)',
  );

export const uncheckedRedirect = () =>
  forbidden("url redirects, and loader.fetch followed it unchecked; pass on its redirect: 'manual'");
