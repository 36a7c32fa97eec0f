'use client';

import { Image } from '@imageloader/view/react';
import { useActionState } from 'react';
import { makeThumbnail, type Thumbnail } from './actions';

export function Upload() {
  const [{ src, error }, action] = useActionState<Thumbnail, FormData>(makeThumbnail, {});
  return (
    <form action={action}>
      <input type="file" name="photo" aria-label="Photo" required />
      <button type="submit">Make an AVIF</button>
      {src && <Image src={src} alt="Thumbnail" width={240} height={160} />}
      {error && <p role="alert">{error}</p>}
    </form>
  );
}
