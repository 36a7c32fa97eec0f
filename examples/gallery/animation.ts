import { createCanvas, GifEncoder, loadImage } from '@napi-rs/canvas';
import { drawSample } from '../src/sample-photo.js';

const [WIDTH, HEIGHT, FRAMES] = [360, 240, 16];

/** A GIF of snow falling on a landscape. */
export async function drawAnimation(seed: number): Promise<Buffer> {
  const landscape = await loadImage(await drawSample(seed, WIDTH, HEIGHT));
  const pen = createCanvas(WIDTH, HEIGHT).getContext('2d');
  const gif = new GifEncoder(WIDTH, HEIGHT, { repeat: 0, quality: 20 });
  pen.fillStyle = 'white';
  for (let frame = 0; frame < FRAMES; frame++) {
    pen.drawImage(landscape, 0, 0);
    for (let flake = 0; flake < 60; flake++) {
      const fallen = (flake * 0.37 + frame / FRAMES) % 1;
      pen.beginPath();
      pen.arc(((flake * 97) % WIDTH) + fallen * 20, fallen * HEIGHT, 1 + (flake % 3) / 2, 0, 2 * Math.PI);
      pen.fill();
    }
    gif.addFrame(new Uint8Array(pen.getImageData(0, 0, WIDTH, HEIGHT).data), WIDTH, HEIGHT, { delay: 120 });
  }
  return gif.finish();
}
