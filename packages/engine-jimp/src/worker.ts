import { decoders, encoders } from '@imageloader/codecs';
import { type Plan, PortableRenderer, type RenderContext, type RenderInput } from '@imageloader/core/engine';
import { workerTask } from '@imageloader/core/workers';
import { jimpDecoder } from './decoder.js';
import { jimpEncoder } from './encoder.js';
import { resize } from './resize.js';

export interface Job {
  readonly input: RenderInput;
  readonly plan: Plan;
  readonly context: RenderContext;
}

const renderer = new PortableRenderer({
  name: 'jimp',
  decoders: [jimpDecoder, ...decoders],
  encoders: [jimpEncoder, ...encoders],
  resize,
});

export default workerTask(
  ({ input, plan, context }: Job) => renderer.render(input, plan, context),
  ({ data, bitmap, animation }) =>
    [data, bitmap?.data, ...(animation?.frames.map(({ pixels }) => pixels.data) ?? [])].filter(
      (array) => array !== undefined,
    ),
);
