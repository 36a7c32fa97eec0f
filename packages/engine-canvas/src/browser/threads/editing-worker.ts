// A worker of its own, so that a page which edits nothing does not download this code.
import { runEditJob } from '@imageloader/core/internal/editing';

self.onmessage = async ({ data: { input } }) => {
  try {
    const output = await runEditJob(input);
    postMessage({ output }, { transfer: 'data' in output ? [output.data.buffer as ArrayBuffer] : [] });
  } catch (thrown) {
    postMessage({ failure: String((thrown as Error | undefined)?.message ?? thrown) });
  }
};

postMessage({ output: true });
