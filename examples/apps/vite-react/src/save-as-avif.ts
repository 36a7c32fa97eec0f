import { ImageLoader } from '@imageloader/core';
import { session } from './session';

/** No browser writes AVIF, so the first call downloads a Wasm encoder. */
export async function saveAsAvif(name: string): Promise<void> {
  const { data } = await ImageLoader.with()
    .url(`/api/photos/${name}`)
    .scope(session.user)
    .override(480)
    .format('avif')
    .toBuffer();
  const href = URL.createObjectURL(new Blob([new Uint8Array(data)], { type: 'image/avif' }));
  Object.assign(document.createElement('a'), { href, download: name.replace(/\.\w+$/, '.avif') }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
