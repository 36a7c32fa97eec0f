// An output format: binary PPM, which many tools read. `format('ppm')`, `into('out.ppm')`, or `format=ppm`.
import { firstFrame } from '@imageloader/core/engine';

/** @type {import('@imageloader/core').Encoder} */
export const ppmEncoder = {
  formats: [{ name: 'ppm', extensions: ['ppm'], mediaType: 'image/x-portable-pixmap', hasAlpha: false }],
  canEncode: (/** @type {string} */ format) => format === 'ppm',
  async encode(image) {
    const { width, height, data } = await firstFrame(image);
    const head = new TextEncoder().encode(`P6\n${width} ${height}\n255\n`);
    const rgb = data.filter((_, i) => i % 4 !== 3);
    const file = new Uint8Array(head.length + rgb.length);
    file.set(head);
    file.set(rgb, head.length);
    return file;
  },
};
