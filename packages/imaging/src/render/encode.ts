import { ImageLoadError, toImageLoadError } from '../errors/image-load-error.js';
import { BUILT_IN_FORMATS, qualityOf } from '../formats/output-formats.js';
import type { Frame, FrameStream, OutputFormat, Rgba } from '../image/types.js';
import { flattenPixels } from '../pixels/flatten.js';
import type { PlanOutput } from '../plan/plan.js';
import type { Encoder } from './codec.js';
import type { RenderContext } from './renderer.js';
import { withHidden } from './with-hidden.js';

async function* flattened({ frames }: FrameStream, background: Rgba): AsyncGenerator<Frame> {
  for await (const { pixels, delay } of frames) yield { pixels: flattenPixels(pixels, background), delay };
}

/** Writes the first of the plan's formats that one of the encoders knows. */
export async function encodeWith(
  encoders: readonly Encoder[],
  image: FrameStream & { readonly animated: boolean; readonly hasAlpha: boolean },
  { formats, quality, background }: Extract<PlanOutput, { kind: 'encoded' }>,
  { label, limits, signal }: RenderContext,
): Promise<{ format: OutputFormat; data: Uint8Array }> {
  const { animated, plays } = image;
  for (const format of formats) {
    const definitionIn = ({ formats }: Encoder) =>
      BUILT_IN_FORMATS.get(format) ?? formats?.find(({ name }) => name === format);
    const encoder = encoders.find(
      (candidate) => definitionIn(candidate) && candidate.canEncode(format, animated),
    );
    if (!encoder) continue;
    const definition = definitionIn(encoder);
    const frames =
      definition?.hasAlpha === false && image.hasAlpha ? flattened(image, background) : image.frames;
    try {
      const options = { format, animated, quality: quality ?? qualityOf(definition) };
      return {
        format,
        data: await encoder.encode({ frames, plays }, withHidden(options, { limits, signal })),
      };
    } catch (thrown) {
      throw toImageLoadError(thrown, 'UNSUPPORTED_FORMAT', `${label} could not be written as ${format}`);
    }
  }
  throw new ImageLoadError(
    'UNSUPPORTED_FORMAT',
    `this engine cannot write ${label} as ${animated ? 'animated ' : ''}${formats.join(' or ')}; choose another format() or add an encoder with the encoders option`,
  );
}
