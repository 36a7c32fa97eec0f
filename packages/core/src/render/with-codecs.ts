import { hasCode } from '../errors/image-load-error.js';
import type { Plan } from '../plan/plan.js';
import type { Decoder, Encoder } from './codec.js';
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
  given: RenderInput,
  plan: Plan,
  context: RenderContext,
): Promise<Picture> {
  let input = given;
  if (
    'bytes' in given &&
    decoders.some((decoder) => decoder.canDecode(given)) &&
    !renderer.canDecode?.(given)
  ) {
    try {
      input = { ...(await decodeWith(decoders, given, plan, context)), header: given.header };
    } catch (thrown) {
      if (!hasCode(thrown, 'UNSUPPORTED_FORMAT')) throw thrown;
    }
  }
  const { output, hasAlpha } = plan;
  const animated = plan.frames > 1;
  const format = output.kind === 'encoded' ? output.formats[0] : undefined;
  const ours =
    format &&
    encoders.some((encoder) => encoder.canEncode(format, animated)) &&
    !renderer.canEncode?.(format, animated);
  if (!ours || output.kind !== 'encoded') return renderer.render(input, plan, context);

  const { animation, width, height, frames } = await renderer.render(
    input,
    { ...plan, output: { kind: 'frames' } },
    context,
  );
  return {
    width,
    height,
    frames,
    ...(await encodeWith(encoders, { ...animation!, animated, hasAlpha }, output, context.label)),
  };
}
