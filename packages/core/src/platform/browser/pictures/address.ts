import type { Picture } from '@imageloader/imaging/render/renderer.js';
import { fileUrl, revokeFileUrl } from './file-url.js';
import { loadImage, loadRemoteImage, loadSvg } from './load-image.js';

/** A picture as an `<img>` or a background can show it. */
export interface Address {
  /** There at once if the picture has been shown before. */
  load(): HTMLImageElement | Promise<HTMLImageElement>;
  release(): void;
}

interface Shared {
  users: number;
  image?: HTMLImageElement | Promise<HTMLImageElement> | undefined;
  url?: string;
}

const byContent = new WeakMap<object, Shared>();

/** For the holds of an element that was collected without being cleared. */
const forgotten = new FinalizationRegistry(letGo);

function letGo(shared: Shared): void {
  if (--shared.users > 0) return;
  revokeFileUrl(shared.url);
  shared.image = undefined;
}

async function create(picture: Picture, shared: Shared): Promise<HTMLImageElement> {
  const { data, format, url } = picture;
  if (url) return loadRemoteImage(url);
  if (data && format === 'svg') return loadSvg(new TextDecoder().decode(data));
  const file = data ?? (await (await import('./as-file.js')).asFile(picture));
  if (shared.users === 0) throw new Error('it is no longer shown');
  shared.url = fileUrl(file, data ? format : 'png');
  return loadImage(shared.url);
}

/** All who hold one picture share an object URL, which is made on first use and revoked after the last of them. */
export function holdAddress(picture: Picture): Address {
  const content = picture.data ?? picture.animation ?? picture.bitmap ?? picture.drawable ?? picture;
  const known = byContent.get(content);
  const shared: Shared = known?.users ? known : { users: 0 };
  byContent.set(content, shared);
  shared.users++;
  const address: Address = {
    load() {
      const { drawable } = picture;
      if (drawable instanceof HTMLImageElement && drawable.src === picture.url) return drawable;
      shared.image ??= create(picture, shared).then((image) => (shared.image = image));
      return shared.image;
    },
    release() {
      if (forgotten.unregister(address)) letGo(shared);
    },
  };
  forgotten.register(address, shared, address);
  return address;
}
