import type { Frame } from '@imageloader/core/engine';
import { type JobName, type Output, runJob } from '../work/jobs.js';

function buffersOf(output: Output<JobName>): Transferable[] {
  if (!output || 'x' in output) return [];
  if ('frames' in output)
    return (output.frames as Frame[]).map(({ pixels }) => pixels.data.buffer as ArrayBuffer);
  return [('data' in output ? output.data : output).buffer as ArrayBuffer];
}

self.onmessage = async ({ data: { name, input } }) => {
  try {
    const output = await runJob(name as JobName, input);
    postMessage({ output }, { transfer: buffersOf(output) });
  } catch (thrown) {
    postMessage({ failure: String((thrown as Error | undefined)?.message ?? thrown) });
  }
};

// The first message says whether this worker is of any use.
postMessage({
  output: typeof OffscreenCanvas !== 'undefined' && new OffscreenCanvas(1, 1).getContext('2d') !== null,
});
