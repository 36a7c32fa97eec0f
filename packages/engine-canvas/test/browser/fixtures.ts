import sharp from 'sharp';
import { plain } from '../../../../test-support/browser/pictures.js';

/** A JPEG that is stored with a red left half and a blue right half. */
export async function halves(width, height, orientation = 1) {
  const input = await plain('#00f', width / 2, height)
    .png()
    .toBuffer();
  return plain('#f00', width, height)
    .composite([{ input, gravity: 'east' }])
    .withMetadata({ orientation })
    .jpeg()
    .toBuffer();
}

/** Red, green and blue, 100 ms each. */
export async function moving(loop = 0) {
  const frames = await Promise.all(
    ['#f00', '#0f0', '#00f'].map((color) => plain(color, 32, 32).png().toBuffer()),
  );
  return sharp(frames, { join: { animated: true } })
    .gif({ delay: [100, 100, 100], loop })
    .toBuffer();
}

/** A green disc that has only a viewBox. */
export const drawing =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><circle cx="12" cy="12" r="12" fill="#0f0"/></svg>';
