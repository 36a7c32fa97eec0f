// Frames cross between threads one at a time, each when it is asked for. Either side ends it by closing its port.
import { on } from 'node:events';
import type { MessagePort } from 'node:worker_threads';
import type { Frame, FrameStream } from '@imageloader/core/engine';

const messagesOf = (port: MessagePort) => on(port, 'message', { close: ['close'] });

/** `move` spares a copy, but not every native library's memory can be moved. */
export async function sendFrames(
  port: MessagePort,
  frames: FrameStream['frames'],
  { move }: { move: boolean },
): Promise<void> {
  const requests = messagesOf(port);
  try {
    if ((await requests.next()).done) return;
    for await (const frame of frames) {
      port.postMessage(frame, move ? [frame.pixels.data.buffer as ArrayBuffer] : []);
      if ((await requests.next()).done) return;
    }
  } finally {
    port.close();
  }
}

/** Asks one frame ahead, so that both threads have work. */
export async function* receiveFrames(port: MessagePort): AsyncGenerator<Frame> {
  try {
    port.postMessage('next');
    for await (const [frame] of messagesOf(port)) {
      port.postMessage('next');
      yield frame;
    }
  } finally {
    port.close();
  }
}
