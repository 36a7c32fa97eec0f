import { applySteps, copyPixels, type PlanStep } from '@imageloader/core/engine';
import { fullHd, pngOf } from './pixels.js';
import type { Setting, Side, Sides } from './side.js';

const resize = (width: number, height: number): PlanStep => ({
  name: 'resize',
  geometry: { scaled: { width, height }, crop: { x: 0, y: 0, width, height } },
});

/** Times one step on the first photo at 1920×1080, after any that prepare it. */
async function timeStep({ photos }: Setting, step: PlanStep, before: readonly PlanStep[]): Promise<Side> {
  const source = applySteps(await fullHd(photos[0]!), before);
  let pixels = source;
  return {
    reset() {
      pixels = copyPixels(source);
    },
    async run() {
      pixels = applySteps(pixels, [step]);
      return [];
    },
    pictures: async () => [await pngOf(pixels)],
  };
}

/** A side, and its twin whose process has no Wasm. */
const bothWays = (name: string, step: PlanStep, ...before: PlanStep[]): Sides => ({
  [name]: (setting) => timeStep(setting, step, before),
  [`${name}WithoutWasm`](setting) {
    Reflect.deleteProperty(globalThis, 'WebAssembly');
    return timeStep(setting, step, before);
  },
});

export const pixelMaths: Sides = {
  ...bothWays('colorFilters', {
    name: 'colors',
    filters: [
      { name: 'brightness', value: 0.02 },
      { name: 'contrast', value: 1.1 },
      { name: 'sepia' },
      { name: 'invert' },
    ],
  }),
  ...bothWays('wideBlur', { name: 'blur', value: 40 }),
  ...bothWays('stretch', { name: 'stretch', size: { width: 1920, height: 1080 } }, resize(480, 270)),
};
