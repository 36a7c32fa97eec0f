'use server';

import { ImageLoadError, ImageLoader } from '@imageloader/core';

export type Thumbnail = { src?: string; error?: string };

export async function makeThumbnail(_: Thumbnail, form: FormData): Promise<Thumbnail> {
  try {
    const bytes = await (form.get('photo') as File).arrayBuffer();
    const { data } = await ImageLoader.with().bytes(bytes).override(240, 160).format('avif').toBuffer();
    return { src: `data:image/avif;base64,${Buffer.from(data).toString('base64')}` };
  } catch (error) {
    if (error instanceof ImageLoadError) return { error: error.message };
    throw error;
  }
}
