import { createHash } from 'node:crypto';
import { isIP } from 'node:net';
import { type AddressRange, mayConnect } from './addresses.js';
import type { OriginRule } from './origins.js';

/** What the endpoint may fetch. */
export interface Rules {
  readonly upstream: string | undefined;
  readonly allowedOrigins: readonly OriginRule[];
  readonly allowedAddresses: readonly AddressRange[];
}

/**
 * Headers are part of a source's identity. This one, which is never sent, keeps apart what was fetched under
 * other rules: another loader on the same cache may have followed a redirect that ours refuse.
 * Stored keys are hashes of its name and value, so neither may change.
 */
export const RULES_HEADER = 'x-imageloader-rules';

export function digestOf({ allowedOrigins, allowedAddresses }: Rules): string {
  const lines = [
    ...allowedOrigins.map(
      ({ protocol, hostname, port, folder }) => `${protocol}//${hostname}:${port}${folder}`,
    ),
    ...allowedAddresses.map(([base, bits]) => `${base}/${bits}`),
  ];
  return createHash('sha256')
    .update([...new Set(lines)].sort().join('\n'))
    .digest('hex')
    .slice(0, 32);
}

/** A socket looks up no name for these, so they are checked beforehand. */
export function isRefusedLiteral({ hostname }: URL, { allowedAddresses }: Rules): boolean {
  const host = hostname.replace(/^\[|\]$/g, '');
  return isIP(host) !== 0 && !mayConnect(host, allowedAddresses);
}
