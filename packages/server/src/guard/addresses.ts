import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;
export type AddressRange = readonly [base: Address, bits: number];

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');
const NAT64 = ipaddr.parseCIDR('64:ff9b::/96');

/** Reads `10.0.0.5` or `10.0.0.0/8`. Undefined for anything else, octal and shortened forms included. */
export function parseRange(text: string): AddressRange | undefined {
  const [, base = '', bits] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const all = isIP(base) === 4 ? 32 : 128;
  return isIP(base) && Number(bits ?? 0) <= all ? [ipaddr.parse(base), Number(bits ?? all)] : undefined;
}

/** An IPv6 address that only stands for an IPv4 one is judged as that one. */
function unwrapped(text: string): Address {
  // Through URL, since ipaddr.js takes the long-dead `::1.2.3.4` for `::ffff:1.2.3.4`.
  const plain =
    isIP(text) === 6 ? new URL(`http://[${text.replace(/%.*/, '')}]`).hostname.slice(1, -1) : text;
  const address = ipaddr.process(plain);
  const translated = address.kind() === 'ipv6' && address.match(NAT64);
  return translated ? ipaddr.fromByteArray(address.toByteArray().slice(12)) : address;
}

/** Whether the endpoint may connect to this address: a public one, or one in an `allowed` range. */
export function mayConnect(text: string, allowed: readonly AddressRange[]): boolean {
  if (!isIP(text)) return false;
  const address = unwrapped(text);
  if (allowed.some(([base, bits]) => base.kind() === address.kind() && address.match(base, bits)))
    return true;
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6));
}
