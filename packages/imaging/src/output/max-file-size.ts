import { ImageLoadError } from '../errors/image-load-error.js';
import { type Formats, qualityOf } from '../formats/output-formats.js';
import type { OutputFormat } from '../image/types.js';
import { isOpaque, wholeImage } from '../pixels/buffer.js';
import { reduceGeometry } from '../plan/geometry.js';
import type { EncodedOutput, Plan } from '../plan/plan.js';
import type { Picture } from '../render/renderer.js';
import { withAlpha } from '../render/with-alpha.js';
import type { Render } from '../render/with-operations.js';
import { narrow, QUALITY, shrink } from './size-search.js';

/** Below this, fewer pixels look better than a lower quality. */
const LEAST_QUALITY = 40;
const MAX_ENCODES = 6;

/** Makes the frames once, and has the renderer encode them until the best file within `budget` is found. */
export const withinFileSize =
  (render: Render, budget: number, formats: Formats): Render =>
  async (input, plan, context) => {
    const { width, height } = plan;
    const { frames, plays } = (await render(input, { ...plan, output: { kind: 'frames' } }, context))
      .animation!;
    // An app's operation may have made the picture transparent.
    const gainedAlpha = !plan.hasAlpha && !frames.every(({ pixels }) => isOpaque(pixels));
    const hasAlpha = plan.hasAlpha || gainedAlpha;
    const output = (gainedAlpha ? withAlpha(plan.output) : plan.output) as EncodedOutput;
    const header = {
      ...input.header,
      width,
      height,
      hasAlpha,
      frames: frames.length,
      orientation: 1,
    } as const;
    const longest = Math.max(width, height);

    let best: Picture | undefined;
    let last!: Picture;
    let encodes = 0;
    // The searches try only what is better than all that has fitted, so the last file that fits is the best.
    async function bytesAt(quality: number | undefined, side: number): Promise<number> {
      context.signal?.throwIfAborted();
      const geometry = reduceGeometry(wholeImage(plan), longest / side);
      const trial: Plan = {
        ...geometry.scaled,
        geometry,
        steps: [],
        frames: frames.length,
        hasAlpha,
        output: { ...output, quality, formats: last ? [last.format as OutputFormat] : output.formats },
      };
      last = await render({ header, frames, plays }, trial, context);
      encodes++;
      if (last.data!.length <= budget) best = last;
      return last.data!.length;
    }

    const first = await bytesAt(output.quality, longest);
    if (best) return best;
    const asked = { setting: output.quality ?? qualityOf(formats.get(last.format)), bytes: first };
    const atQuality = async (setting: number) => ({ setting, bytes: await bytesAt(setting, longest) });
    const hasQuality = last.format !== 'png' && last.format !== 'gif' && !output.options?.lossless;
    const lowest = hasQuality && asked.setting > LEAST_QUALITY ? await atQuality(LEAST_QUALITY) : asked;
    if (lowest.bytes <= budget)
      await narrow(atQuality, QUALITY, [lowest, asked], budget, MAX_ENCODES - encodes);
    else {
      const atSide = async (setting: number) => ({ setting, bytes: await bytesAt(lowest.setting, setting) });
      await shrink(atSide, { setting: longest, bytes: lowest.bytes }, budget, MAX_ENCODES - encodes);
    }
    if (best) return best;
    throw new ImageLoadError(
      'LIMIT_EXCEEDED',
      `${context.label} does not fit in ${budget} bytes: one pixel of it takes ${last.data!.length} as ${last.format}; raise maxFileSize()`,
    );
  };
