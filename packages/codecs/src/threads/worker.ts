import type { MessagePort } from 'node:worker_threads';
import {
  type DecodeOptions,
  type EncodedImage,
  type EncodeOptions,
  type Frame,
  type Plan,
  PortableRenderer,
} from '@imageloader/core/engine';
import { workerTask } from '@imageloader/core/workers';
import { decoders } from '../registry/decoders.js';
import { encoders } from '../registry/encoders.js';
import { lowerThreadPriority } from './drawing-threads.js';
import { receiveFrames, sendFrames } from './frame-port.js';

export interface DecodeJob {
  readonly image: EncodedImage;
  readonly options: DecodeOptions;
  readonly port: MessagePort;
}

export interface EncodeJob {
  readonly plays: number;
  readonly options: EncodeOptions;
  readonly port: MessagePort;
}

const finisher = new PortableRenderer({ name: 'codecs', decoders: [], encoders: [] });

/** Upright, sized and in sRGB, since for a camera's photo those too would stall the main thread. */
async function* finishedFrames({ image, options }: DecodeJob): AsyncGenerator<Frame> {
  const { geometry } = options;
  const { width, height } = geometry.crop;
  const plan: Plan = {
    width,
    height,
    geometry,
    steps: [],
    frames: 1,
    hasAlpha: true,
    output: { kind: 'bitmap' },
  };
  const decoded = await decoders.find((decoder) => decoder.canDecode(image))!.decode(image, options);
  for await (const frame of decoded.frames) {
    const { bitmap } = await finisher.render(
      { ...decoded, header: image.header, frames: [frame] },
      plan,
      options,
    );
    yield { pixels: bitmap!, delay: frame.delay };
  }
}

/** Gives the warnings, since no function can be sent to a thread. */
async function decode(job: DecodeJob): Promise<string[]> {
  if (job.image.header.format === 'svg') lowerThreadPriority();
  const warnings: string[] = [];
  const options = { ...job.options, warn: (message: string) => void warnings.push(message) };
  await sendFrames(job.port, finishedFrames({ ...job, options }), { move: true });
  return warnings;
}

function encode({ plays, options, port }: EncodeJob): Promise<Uint8Array> {
  const encoder = encoders.find(({ canEncode }) => canEncode(options.format, options.animated))!;
  return encoder.encode({ frames: receiveFrames(port), plays }, options);
}

export default workerTask<DecodeJob | EncodeJob, unknown>((job) =>
  'image' in job ? decode(job) : encode(job),
);
