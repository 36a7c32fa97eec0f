export async function readAsset(url: URL): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** A page cannot read font files. The canvas engine has the browser itself draw SVG wherever it can. */
export async function fontsFor(_svg: string): Promise<Uint8Array[]> {
  return [];
}
