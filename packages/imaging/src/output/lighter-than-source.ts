import type { EncodedImage } from '../image/types.js';
import type { Render } from '../render/with-operations.js';

/** The qualities that are tried in turn. A palette's quality says how few colours it may have. */
const QUALITIES = [100, 88, 65, 30];

/**
 * Shrinking a palette PNG or a GIF mixes new colours, which can make it heavier than it was. It is then
 * written again with fewer.
 */
export const lighterThanSource =
  (render: Render, { bytes, header }: EncodedImage): Render =>
  async (input, plan, context) => {
    const { output, geometry, steps } = plan;
    if (output.kind !== 'encoded' || steps.length > 0 || geometry.scaled.width >= header.width)
      return render(input, plan, context);
    const isGif = header.format === 'gif';
    if (output.formats[0] !== header.format || !(isGif || output.preferPalette))
      return render(input, plan, context);
    const at = (quality: number) => render(input, { ...plan, output: { ...output, quality } }, context);
    // An animation takes long to write, and at 100 it is seldom the lighter.
    const first = output.quality ?? QUALITIES[Number(isGif)]!;
    let picture = await at(first);
    for (const quality of QUALITIES) {
      // A step down seldom saves over a third.
      const isInReach = picture.data!.length <= bytes.length * 1.5 || quality === QUALITIES.at(-1);
      if (quality < first && picture.data!.length > bytes.length && isInReach) picture = await at(quality);
    }
    return picture;
  };
