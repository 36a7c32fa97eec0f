import sharp from 'sharp';

export function drawn(width, height, colorAt) {
  const data = Buffer.alloc(width * height * 4);
  for (let i = 0; i < width * height; i++) {
    const [r, g, b, a = 255] = colorAt(i % width, Math.floor(i / width));
    data.set([r, g, b, a], i * 4);
  }
  return sharp(data, { raw: { width, height, channels: 4 } });
}

/** Waves of several lengths under a little grain, which compress about as a photo does. */
export function photo(width, height, seed = 1) {
  let state = seed;
  const grain = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647 - 0.5;
  };
  return drawn(width, height, (x, y) => {
    const detail = 25 * Math.sin(x / 3 + 9 * Math.sin(y / 17 + seed)) * Math.sin(y / 5) + 24 * grain();
    return [128 + 70 * Math.sin(x / 47), 128 + 70 * Math.sin(y / 31), 128 + 70 * Math.sin((x + y) / 83)].map(
      (channel) => channel + detail,
    );
  }).removeAlpha();
}

/** Strokes one pixel wide, as in small text. */
export const redText = () =>
  drawn(96, 48, (x, y) => (x % 4 === 1 && y % 12 < 8 ? [222, 0, 0] : [255, 255, 255])).removeAlpha();

/** A window with a bar, and lines of irregular marks with soft edges. */
export const screenshot = () =>
  drawn(480, 320, (x, y) => {
    if (y < 40) return [36, 99, 235];
    const ink =
      y % 20 < 12 ? Math.max(Math.sin(x * 1.1 + Math.sin(x / 7 + y) * 3) * Math.cos(y * 0.9 + x / 5), 0) : 0;
    const level = Math.round(ink * 15) / 15;
    return (x < 240 ? [20, 20, 20] : [200, 30, 30]).map((channel) => 250 + (channel - 250) * level);
  }).removeAlpha();

export async function animation(frames, width, height) {
  const pages = await Promise.all(
    Array.from({ length: frames }, (_, i) =>
      photo(width, height, i + 1)
        .png()
        .toBuffer(),
    ),
  );
  return sharp(pages, { join: { animated: true } })
    .webp({ lossless: true, delay: pages.map(() => 80) })
    .toBuffer();
}

export const rgbaOf = (file, options = {}) =>
  sharp(Buffer.from(file), options).ensureAlpha().raw().toBuffer();

export const meanError = (a, b) => a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length;
