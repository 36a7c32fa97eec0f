import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mayConnect, parseRange } from '../src/guard/addresses.js';
import { mayFetch, parseOrigin } from '../src/guard/origins.js';

// Pure functions: nothing in this file opens a socket.

test.each(
  `0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.1 127.0.0.1 127.255.255.254 169.254.0.1 172.16.0.1 172.31.255.255 192.0.0.1
  192.168.1.1 198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255 :: ::1 ::7f00:1 ::8.8.8.8 ::ffff:127.0.0.1 ::ffff:a00:1
  64:ff9b::a00:1 64:ff9b:1::1 2001::1 2002:7f00:1:: fc00::1 fd12::1 fe80::1 fe80::1%eth0 fec0::1 ff02::1
  localhost 0x7f.1 2130706433`.split(/\s+/),
)('%s is refused', (address) => expect(mayConnect(address, [])).toBe(false));

test.each(
  `9.255.255.255 11.0.0.0 100.128.0.0 172.15.255.255 172.32.0.0 192.169.0.0 2a00::1 ::ffff:11.0.0.0
  64:ff9b::b00:0`.split(/\s+/),
)('%s is public', (address) => expect(mayConnect(address, [])).toBe(true));

test('an allowed range opens that range and no more', () => {
  const allowed = ['10.1.0.0/16', '::1'].map(parseRange);
  const verdicts = ['10.1.2.3', '::ffff:10.1.2.3', '::1', '10.2.0.0', '127.0.0.1', '::2'].map((address) =>
    mayConnect(address, allowed),
  );
  expect(verdicts).toEqual([true, true, true, false, false, false]);
});

test('an IPv4 address is judged the same in its IPv6 forms', () => {
  fc.assert(
    fc.property(fc.ipV4(), fc.constantFrom('::ffff:', '64:ff9b::'), (address, prefix) => {
      expect(mayConnect(prefix + address, [])).toBe(mayConnect(address, []));
    }),
    { seed: 7, numRuns: 500 },
  );
});

test.each(['', '10', '10.1', '010.0.0.1', '10.0.0.0/33', '::/129', '10.0.0.0/', 'localhost'])(
  '"%s" is no range',
  (text) => expect(parseRange(text)).toBeUndefined(),
);

test.each([
  ['cdn.example', 'https://cdn.example/a', true],
  ['CDN.example', 'https://cdn.EXAMPLE:443/a', true],
  ['cdn.example', 'http://cdn.example/a', false],
  ['cdn.example', 'https://cdn.example:8443/a', false],
  ['cdn.example', 'https://cdn.example.other.example/a', false],
  ['cdn.example', 'https://cdn.example@other.example/a', false],
  ['cdn.example', 'https://a.cdn.example/a', false],
  ['http://cdn.example:81', 'http://cdn.example:81/a', true],
  ['*.cdn.example', 'https://a.b.cdn.example/a', true],
  ['*.cdn.example', 'https://cdn.example/a', false],
  ['*.cdn.example', 'https://mycdn.example/a', false],
  ['s3.example/ours', 'https://s3.example/ours/a..b', true],
  ['s3.example/ours', 'https://s3.example/ours2/a', false],
  ['s3.example/ours', 'https://s3.example/ours/%2e%2e/theirs/a', false],
  ['s3.example/ours', 'https://s3.example/ours/..%2ftheirs/a', false],
  ['s3.example/ours', 'https://s3.example/ours/%252e%252e%252ftheirs', false],
  ['s3.example/ours', 'https://s3.example/ours/..;/theirs/a', false],
])('the rule %s on %s gives %s', (rule, url, verdict) => {
  expect(mayFetch(new URL(url), [parseOrigin(rule)])).toBe(verdict);
});

test.each(['', '*', '*.com', 'https://*', 'a.*.example', 'ftp://a.example', 'u@a.example', '/a'])(
  '"%s" names no origin',
  (text) => expect(parseOrigin(text)).toBeUndefined(),
);
