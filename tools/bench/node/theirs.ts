import { readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { formulas } from '../../../packages/core/src/testing/conformance/formulas.js';
import { fullHd, pngOf } from './pixels.js';
import { runProgram } from './program.js';
import { inTurn, type Sides, WIDTHS } from './side.js';

const SIGMA = 0.4 * 40 + 0.6;

const fitted = (photo: string, width: number, height: number) =>
  sharp(photo).autoOrient().resize(width, height, { fit: 'inside' });
const everyWidth = (photo: string) =>
  Promise.all(WIDTHS.map((width) => sharp(photo).autoOrient().resize(width).jpeg().toBuffer()));
// sharp gives up shrinking on load if extract() comes before resize(), or after autoOrient().
const middleHalf = (photo: string, degrees: number, width: number, height: number) =>
  sharp(photo)
    .resize(800, 600, { fit: 'fill' })
    .rotate(degrees)
    .extract({ left: width / 2, top: height / 2, width, height })
    .autoOrient()
    .jpeg()
    .toBuffer();
const importPeer = (peers: string, name: string) =>
  import(pathToFileURL(createRequire(join(peers, 'x')).resolve(name)).href);

/** Every JPEG is written at quality 80, which is sharp's default and ours. */
export const theirs: Sides = {
  sharpThumbnails: ({ photos }) => ({
    run: () => inTurn(photos, (photo) => fitted(photo, 400, 300).jpeg().toBuffer()),
  }),
  sharpCrop: ({ photos }) => ({ run: () => inTurn(photos, (photo) => middleHalf(photo, 0, 400, 300)) }),
  sharpTurnedCrop: ({ photos }) => ({
    run: () => inTurn(photos, (photo) => middleHalf(photo, 90, 300, 400)),
  }),
  sharpBlur: ({ photos }) => ({
    run: () => inTurn(photos, (photo) => fitted(photo, 1280, 960).blur(SIGMA).jpeg().toBuffer()),
  }),
  // sharp's default blur cuts the Gaussian off early, so the exact one is made apart, to judge by.
  exactBlur: ({ photos }) => ({
    run: () =>
      inTurn(photos, (photo) =>
        fitted(photo, 1280, 960)
          .blur({ sigma: SIGMA, precision: 'float', minAmplitude: 0.001 })
          .jpeg()
          .toBuffer(),
      ),
  }),
  sharpWidths: ({ photos }) => ({
    run: async () => (await inTurn(photos, (photo) => everyWidth(photo))).flat(),
  }),
  sharpWidthsAtOnce: ({ photos }) => ({
    run: async () => (await Promise.all(photos.map(everyWidth))).flat(),
  }),
  sharpProcess: (setting) => runProgram('thumbnail-sharp.mjs', setting),

  async ipxThumbnails({ photos, peers }) {
    const { createIPX, ipxFSStorage } = await importPeer(peers, 'ipx');
    const ipx = createIPX({ storage: ipxFSStorage({ dir: dirname(photos[0]!) }) });
    const modifiers = { autoorient: '', s: '400x300', fit: 'inside', f: 'jpeg', q: '80' };
    return {
      run: () => inTurn(photos, async (photo) => (await ipx(basename(photo), modifiers).process()).data),
    };
  },

  async plainJimpThumbnails({ photos, peers }) {
    const { Jimp } = await importPeer(peers, 'jimp');
    return {
      run: () =>
        inTurn(photos, async (photo) => {
          const image = await Jimp.fromBuffer(await readFile(photo), {
            'image/jpeg': { maxMemoryUsageInMB: 2048 },
          });
          return image.scaleToFit({ w: 400, h: 300 }).getBuffer('image/jpeg', { quality: 80 });
        }),
    };
  },

  async jimpColorFilters({ photos, peers }) {
    const { Jimp } = await importPeer(peers, 'jimp');
    const source = await fullHd(photos[0]!);
    const fresh = () => new Jimp({ ...source, data: Buffer.from(source.data) });
    let image = fresh();
    return {
      reset() {
        image = fresh();
      },
      async run() {
        // jimp's brightness multiplies, and its contrast factor is (1 + k) / (1 - k). These are the nearest to ours.
        image
          .brightness(1.04)
          .contrast(0.1 / 2.1)
          .sepia()
          .invert();
        return [];
      },
      pictures: async () => [await pngOf(image.bitmap)],
    };
  },

  exactColorFilters: ({ photos }) => ({
    async run() {
      const { brightness, contrast, sepia, invert } = formulas;
      return [await pngOf(invert(sepia(contrast(1.1)(brightness(0.02)(await fullHd(photos[0]!))))))];
    },
  }),

  async readFiles({ photos, scratch }) {
    const paths = await inTurn(photos, async (photo) => {
      const path = join(scratch, basename(photo));
      await writeFile(path, await fitted(photo, 400, 300).jpeg().toBuffer());
      return path;
    });
    return {
      repeats: 300,
      async run() {
        for (let i = 1; i < 300; i++) for (const path of paths) await readFile(path);
        return inTurn(paths, (path) => readFile(path));
      },
    };
  },
};
