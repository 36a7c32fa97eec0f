/** A data URL is read here, since a content security policy rarely lets `fetch` have one. */
export async function readUrl(url: string): Promise<Blob> {
  if (!url.startsWith('data:')) return (await fetch(url)).blob();
  const [, type, body] = /^data:([^,]*),([^#]*)/.exec(url) ?? [];
  if (body === undefined) throw new Error('it has no comma');
  const unescaped = body.replace(/%([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(Number(`0x${hex}`)));
  const text = /; *base64 *$/i.test(type!) ? atob(unescaped) : unescaped;
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Blob([bytes]);
}
