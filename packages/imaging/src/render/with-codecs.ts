import { hasCode } from '../errors/image-load-error.js';
import type { Frame } from '../image/types.js';
import { wrapPixels } from '../pixels/buffer.js';
import type { Plan } from '../plan/plan.js';
import type { DecodedImage, Decoder, Encoder } from './codec.js';
import { decodeWith } from './decode.js';
import { encodeWith } from './encode.js';
import type { Picture, RenderContext, Renderer, RenderInput } from './renderer.js';

export interface OwnCodecs {
  readonly decoders: readonly Decoder[];
  readonly encoders: readonly Encoder[];
}

/** Renders with the app's own codecs, where the engine's library does not know the file or the format. */
export async function renderWithCodecs(
  renderer: Renderer,
  { decoders, encoders }: OwnCodecs,
  input: RenderInput,
  plan: Plan,
  context: RenderContext,
): Promise<Picture> {
  const render = (from: RenderInput) => renderWithEncoders(renderer, encoders, from, plan, context);
  if (!('bytes' in input) || !decoders.some((decoder) => decoder.canDecode(input))) return render(input);

  const byEngine = () => render(input);
  const byApp = async () => {
    const decoded = await decodeWith(decoders, input, plan, context);
    return render({ ...decoded, frames: checkedFrames(decoded), header: input.header });
  };
  // A library can know a format and still refuse a rare kind of it.
  const [first, second] = renderer.canDecode?.(input) ? [byEngine, byApp] : [byApp, byEngine];
  return first().catch((refusal) => {
    if (!hasCode(refusal, 'UNSUPPORTED_FORMAT')) throw refusal;
    return second().catch((thrown) => {
      throw hasCode(thrown, 'UNSUPPORTED_FORMAT') ? refusal : thrown;
    });
  });
}

/** Three bytes a pixel would otherwise give a skewed picture, and no error. */
async function* checkedFrames({ frames }: DecodedImage): AsyncGenerator<Frame> {
  for await (const { pixels, delay } of frames) {
    const { width, height, data } = pixels;
    if (data.byteLength !== width * height * 4) {
      throw new Error(
        `its decoder gave ${data.byteLength} bytes for ${width}×${height} pixels, not four for each`,
      );
    }
    yield { pixels: wrapPixels(pixels, data), delay };
  }
}

async function renderWithEncoders(
  renderer: Renderer,
  encoders: readonly Encoder[],
  input: RenderInput,
  plan: Plan,
  context: RenderContext,
): Promise<Picture> {
  const { output, hasAlpha } = plan;
  if (output.kind !== 'encoded') return renderer.render(input, plan, context);
  const format = output.formats[0]!;
  const animated = plan.frames > 1;
  if (
    !encoders.some((encoder) => encoder.canEncode(format, animated)) ||
    renderer.canEncode?.(format, animated)
  ) {
    return renderer.render(input, plan, context);
  }
  const asFrames: Plan = { ...plan, output: { kind: 'frames' } };
  const { animation, width, height, frames } = await renderer.render(input, asFrames, context);
  const file = await encodeWith(encoders, { ...animation!, animated, hasAlpha }, output, context.label);
  return { width, height, frames, ...file };
}
