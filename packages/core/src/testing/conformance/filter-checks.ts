import type { Pixels } from '@imageloader/imaging/image/types.js';
import type { RequestBuilder } from '../../builder/request-builder.js';
import { type Checks, expectEqual, expectLook, expectNear } from './check.js';
import { formulas } from './formulas.js';
import { paint, sampleAt, scene } from './pictures.js';

export const FILTERS: Record<
  string,
  readonly [(request: RequestBuilder) => RequestBuilder, (image: Pixels) => Pixels]
> = {
  blur: [(request) => request.blur(12), formulas.blur(12)],
  brightnessFilter: [(request) => request.brightnessFilter(0.25), formulas.brightness(0.25)],
  contrastFilter: [(request) => request.contrastFilter(1.8), formulas.contrast(1.8)],
  grayscaleFilter: [(request) => request.grayscaleFilter(), formulas.grayscale],
  sepiaFilter: [(request) => request.sepiaFilter(), formulas.sepia],
  invertFilter: [(request) => request.invertFilter(), formulas.invert],
  colorFilter: [(request) => request.colorFilter(0x66ff0033), formulas.color([1, 0, 0.2, 0.4])],
  pixelationFilter: [(request) => request.pixelationFilter(7), formulas.pixelation(7)],
  vignetteFilter: [(request) => request.vignetteFilter(), formulas.vignette],
  swirlFilter: [(request) => request.swirlFilter(), formulas.swirl],
  sketchFilter: [(request) => request.sketchFilter(), formulas.sketch],
  toonFilter: [(request) => request.toonFilter(), formulas.toon],
};

export const filterChecks: Checks = {
  ...Object.fromEntries(
    Object.entries(FILTERS).map(([name, [call, formula]]): [string, Checks[string]] => [
      `${name}() follows its formula, and keeps alpha`,
      async ({ from }) => {
        const opaque = scene();
        expectLook(await call(from(opaque)).asBitmap(), formula(opaque), 2, 'an opaque picture');
        const veiled = { ...opaque, data: opaque.data.map((value, i) => (i % 4 === 3 ? 204 : value)) };
        expectLook(await call(from(veiled)).asBitmap(), formula(veiled), 2, 'a translucent picture');
      },
    ]),
  ),

  async 'resizing and blurring transparency leaves no dark fringe'({ from }) {
    const disc = paint(200, 200, (x, y) => (Math.hypot(x - 100, y - 100) < 60 ? [1, 1, 1, 1] : [0, 0, 0, 0]));
    for (const request of [
      from(disc).override(33),
      from(disc).override(150).blur(10),
      from(disc).override(310),
    ]) {
      const bitmap = await request.asBitmap();
      let darkest = 1;
      for (let i = 0; i < bitmap.width * bitmap.height; i++) {
        const [r, , , alpha] = sampleAt(bitmap, i % bitmap.width, Math.floor(i / bitmap.width));
        darkest = Math.min(darkest, r * alpha + 1 - alpha);
      }
      expectNear(darkest * 255, 255, 3, `the darkest pixel on white, at ${bitmap.width} wide`);
      expectEqual(
        [bitmap.getPixel(0, 0) >>> 24, bitmap.getPixel(bitmap.width >> 1, bitmap.width >> 1) >>> 24],
        [0, 255],
        'the alpha',
      );
    }
  },

  async 'filters run in call order, each clamps, and a repeated one applies twice'({ from }) {
    const { blur, pixelation, brightness, sepia, invert, contrast } = formulas;
    const image = scene();
    expectLook(
      await from(image).blur(10).pixelationFilter(16).asBitmap(),
      pixelation(16)(blur(10)(image)),
      2,
      'blur, then pixelation',
    );
    expectLook(
      await from(image).pixelationFilter(16).blur(10).asBitmap(),
      blur(10)(pixelation(16)(image)),
      2,
      'pixelation, then blur',
    );
    expectLook(
      await from(image).brightnessFilter(0.2).brightnessFilter(0.2).asBitmap(),
      brightness(0.4)(image),
      2,
      'brightness twice',
    );
    const chain = from(image)
      .brightnessFilter(0.6)
      .brightnessFilter(-0.5)
      .sepiaFilter()
      .contrastFilter(1.5)
      .invertFilter();
    expectLook(
      await chain.asBitmap(),
      invert(contrast(1.5)(sepia(brightness(-0.5)(brightness(0.6)(image))))),
      2,
      'a colour chain',
    );
  },

  async 'blur has one unit, does nothing at 0, keeps edges opaque, and does not build up'({ from }) {
    const step = paint(80, 16, (x) => (x < 40 ? [0, 0, 0, 1] : [1, 1, 1, 1]));
    for (const radius of [0, 2, 20, 20, 2, 0]) {
      const expected = radius === 0 ? step : formulas.blur(radius)(step);
      expectLook(
        await from(step).blur(radius).asBitmap(),
        expected,
        radius === 0 ? 0 : 0.6,
        `blur(${radius})`,
      );
    }
  },
};
