import { type Frame, ImageLoadError } from '@imageloader/core/engine';
import { encoders } from '../registry/encoders.js';
import { finishedFrames } from '../registry/finished-frames.js';
import { rasterDecoders } from '../registry/raster-decoders.js';
import { type Job, type Report, tellPage } from './messages.js';

async function* framesFromPage(): AsyncGenerator<Frame> {
  const next = () => tellPage<Frame | null>({ kind: 'needs-frame' });
  for (let frame = await next(); frame; frame = await next()) yield frame;
}

async function run(job: Job): Promise<Report> {
  if ('image' in job) {
    for await (const frame of finishedFrames(rasterDecoders, job.image, job.options))
      await tellPage({ kind: 'frame', frame }, [frame.pixels.data.buffer as ArrayBuffer]);
    return { kind: 'done' };
  }
  const { plays, options } = job;
  const encoder = encoders.find(({ canEncode }) => canEncode(options.format, options.animated))!;
  return { kind: 'done', file: await encoder.encode({ frames: framesFromPage(), plays }, options) };
}

async function serve(): Promise<never> {
  // The first report says that the worker has started.
  for (let report: Report = { kind: 'done' }; ; ) {
    report = await run(await tellPage<Job>(report)).catch((thrown) => ({
      kind: 'failed',
      code: thrown instanceof ImageLoadError ? thrown.code : undefined,
      message: String(thrown?.message ?? thrown),
    }));
  }
}

void serve();
