import { ImageLoader, ScaleMode } from '@imageloader/core';

export async function GET() {
  const { data } = await ImageLoader.with()
    .file('public/dawn.jpg')
    .override(400, 400)
    .scale(ScaleMode.CENTER_CROP)
    .asCircle()
    .format('png')
    .toBuffer();
  return new Response(new Uint8Array(data), { headers: { 'content-type': 'image/png' } });
}
