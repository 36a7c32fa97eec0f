import type { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { Target } from '../../builder/target.js';

/** Writes the file and ends the stream. After a failed load the stream is untouched, so that a server can still send its error. */
export function streamTarget(stream: Writable): Target {
  // A stream can fail while the picture loads, and an error with no listener would end the process.
  let failure: unknown;
  const remember = (error: unknown) => {
    failure ??= error;
  };
  return {
    accepts: 'encoded',
    prepare(config) {
      stream.off('error', remember).on('error', remember);
      return config;
    },
    async onResult({ data }) {
      if (failure) throw failure;
      if (stream.writableEnded || stream.destroyed) throw new Error('the stream is closed');
      if (stream === process.stdout || stream === process.stderr) {
        await new Promise<void>((resolve, reject) =>
          stream.write(data, (error) => (error ? reject(error) : resolve())),
        );
        stream.off('error', remember);
        return;
      }
      stream.end(data);
      // A stream that is also readable finishes only when it is read, which its owner may do after this.
      if (!('readable' in stream && stream.readable)) await finished(stream, { readable: false });
    },
  };
}
