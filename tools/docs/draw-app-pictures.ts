// Draws the pictures that the apps in examples/apps show.
import { mkdirSync, writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { drawSample } from '../../examples/src/sample-photo.js';

function save(file: Uint8Array, ...paths: string[]): void {
  for (const path of paths) {
    const url = new URL(`../../examples/apps/${path}`, import.meta.url);
    mkdirSync(new URL('.', url), { recursive: true });
    writeFileSync(url, file);
  }
}

const photo = async (seed: number) =>
  sharp(await drawSample(seed, 960, 640))
    .jpeg({ quality: 70, mozjpeg: true })
    .toBuffer();

const sunrise = (sky: string, y: number) =>
  Buffer.from(`<svg width="240" height="160"><rect width="240" height="160" fill="${sky}"/>
    <circle cx="120" cy="${y}" r="26" fill="#ffd75e"/><path d="M0 120 60 85 115 125 180 80 240 115V160H0z" fill="#25324a"/></svg>`);

const frames = ['#3d3f74', '#a8567e', '#f0956a', '#8fc4ea'].map((sky, i) => sunrise(sky, 130 - 30 * i));
const animation = await sharp(frames, { join: { animated: true } })
  .gif({ delay: frames.map(() => 500), dither: 0 })
  .toBuffer();

save(await photo(0), 'next/public/lake.jpg', 'vite-react/photos/lake.jpg');
save(await photo(2), 'next/public/dawn.jpg', 'vite-react/photos/dawn.jpg');
save(await photo(5), 'next/app/dusk.jpg', 'vite-react/photos/dusk.jpg');
save(await photo(3), 'vite-react/photos/peaks.jpg');
save(await photo(6), 'vite-react/photos/shore.jpg');
save(animation, 'next/public/sunrise.gif', 'vite-react/photos/sunrise.gif');
