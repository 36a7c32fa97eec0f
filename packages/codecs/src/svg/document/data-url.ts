export const isDataUrl = (url: string) => /^\s*data:/i.test(url);

function bytesOf(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

function binaryOf(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192)
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 8192));
  return binary;
}

const withoutEscapes = (text: string) =>
  text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

/** The bytes of a `data:` URL, whatever type it claims. Throws if its base64 is damaged. */
export function readDataUrl(url: string): Uint8Array {
  const comma = url.indexOf(',');
  const body = url.slice(comma + 1);
  if (/;\s*base64\s*$/i.test(url.slice(0, comma))) return bytesOf(atob(withoutEscapes(body)));
  return bytesOf(withoutEscapes(binaryOf(new TextEncoder().encode(body))));
}

export const toDataUrl = (type: string, bytes: Uint8Array) => `data:${type};base64,${btoa(binaryOf(bytes))}`;

/** An address as a warning may show it: short, and without credentials or query. */
export const shownUrl = (url: string) =>
  url
    .trim()
    .replace(/\/\/[^/]*@/, '//')
    .replace(/\?.*/s, '')
    .slice(0, 100);
