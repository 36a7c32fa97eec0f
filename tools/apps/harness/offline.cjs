// Preloaded into the tools under test. Some ask the internet for news of themselves, and have no switch for that.
const dns = require('node:dns');
const { isIP } = require('node:net');

const { lookup } = dns;

/** @param {string} host @param {any[]} rest */
function localLookup(host, ...rest) {
  if (host === 'localhost' || isIP(host)) return Reflect.apply(lookup, dns, [host, ...rest]);
  process.nextTick(
    rest.at(-1),
    Object.assign(new Error(`${host} is not this machine`), { code: 'ENOTFOUND' }),
  );
}

Object.assign(dns, { lookup: localLookup });
