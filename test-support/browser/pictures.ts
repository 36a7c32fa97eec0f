import type { Locator, Page } from 'playwright-core';
import sharp from 'sharp';

/** A picture of one colour. Finish it with a format and `toBuffer()`. */
export const plain = (background: string, width = 64, height = 64) =>
  sharp({ create: { width, height, channels: 4, background } });

/** What is on the screen, in CSS pixels. */
export async function screenshotOf(what: Locator | Page) {
  const shot = sharp(await what.screenshot({ scale: 'css' })).removeAlpha();
  const { data, info } = await shot.raw().toBuffer({ resolveWithObject: true });
  const { width, height } = info;
  const at = (x = width >> 1, y = height >> 1) => [
    ...data.subarray((y * width + x) * 3, (y * width + x + 1) * 3),
  ];
  return { width, height, data, at };
}
