import { BlockList, isIP } from 'node:net';
import { ImageLoadError } from '@imageloader/imaging/errors/image-load-error.js';

const variable = (name: string) => process.env[name] ?? process.env[name.toUpperCase()] ?? '';

/** As in curl, a proxy with no scheme is HTTP. */
function proxyIn(name: string): string {
  const text = variable(name).trim();
  const url = text && !text.includes('://') ? `http://${text}` : text;
  if (!url || URL.canParse(url)) return url;
  // The value stays out of the message: it may hold a password.
  throw new ImageLoadError('NETWORK', `${name} is not a proxy's address; set it as in http://host:3128`);
}

const familyOf = (address: string) => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

/** The addresses and ranges in `no_proxy`. undici reads only its names. */
function addressesIn(noProxy: string): BlockList {
  const list = new BlockList();
  for (const entry of noProxy.split(/[,\s]+/)) {
    const [, address = '', bits] = /^\[?([^\]/]+)\]?(?:\/(\d+))?$/.exec(entry) ?? [];
    const all = isIP(address) === 6 ? 128 : 32;
    if (isIP(address) && Number(bits ?? 0) <= all)
      list.addSubnet(address, Number(bits ?? all), familyOf(address));
  }
  return list;
}

/** The environment's proxies, or undefined if it names none. */
export function readProxies() {
  const [httpProxy, httpsProxy] = [proxyIn('http_proxy'), proxyIn('https_proxy')];
  if (!httpProxy && !httpsProxy) return undefined;
  const direct = addressesIn(variable('no_proxy'));
  return {
    httpProxy,
    httpsProxy,
    /** As in curl, a range matches an address that is written in the URL, not one that a name leads to. */
    isDirect(hostname: string): boolean {
      const host = hostname.replace(/^\[|\]$/g, '');
      return isIP(host) !== 0 && direct.check(host, familyOf(host));
    },
  };
}
