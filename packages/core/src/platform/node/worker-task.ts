import * as threads from 'node:worker_threads';
import { type ErrorCode, ImageLoadError, messageOf } from '@imageloader/imaging/errors/image-load-error.js';

/** How a job ended. `moved` lists what in `value` can go to another thread without a copy. */
export type Reply<Output> =
  | { readonly value: Output; readonly moved: threads.TransferListItem[] }
  | { readonly failure: { readonly code: ErrorCode | undefined; readonly message: string } };

/** The ports, and the buffers under the arrays that can be moved to another thread. The rest are copied. */
export function movable(
  values: readonly (ArrayBufferView | threads.MessagePort)[],
): threads.TransferListItem[] {
  // From Node 21 on, listing a buffer that a native module owns is an error.
  const isFixed = Reflect.get(threads, 'isMarkedAsUntransferable') as
    | ((buffer: unknown) => boolean)
    | undefined;
  const moved = values.flatMap<ArrayBuffer | threads.MessagePort>((value) => {
    if (!ArrayBuffer.isView(value)) return value;
    const { buffer } = value;
    const isShared = buffer instanceof SharedArrayBuffer;
    return value.byteLength === buffer.byteLength && !isShared && !isFixed?.(buffer) ? buffer : [];
  });
  return [...new Set(moved)];
}

/**
 * Makes a worker's default export. An error's code and message survive the trip. The arrays that `transfer`
 * picks from a result (default none) are moved rather than copied.
 */
export function workerTask<Input, Output>(
  work: (input: Input) => Output | Promise<Output>,
  transfer: (output: Output) => readonly ArrayBufferView[] = () => [],
): (input: Input) => Promise<unknown> {
  return async (input): Promise<Reply<Output>> => {
    try {
      const value = await work(input);
      return { value, moved: movable(transfer(value)) };
    } catch (thrown) {
      const code = thrown instanceof ImageLoadError ? thrown.code : undefined;
      return { failure: { code, message: messageOf(thrown) } };
    }
  };
}
