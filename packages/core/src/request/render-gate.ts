import type { ImageHeader } from '@imageloader/imaging/image/types.js';
import type { Picture } from '@imageloader/imaging/render/renderer.js';

/** A picture that no cache had. Its source has been read, but not decoded. */
export interface PendingRender {
  /** Names the source in messages. */
  readonly label: string;
  /** The same for all renders of one version of one source. It can hold credentials, so never show it. */
  readonly sourceKey: string | undefined;
  /** The source's header. */
  readonly header: ImageHeader;
  /** The bytes that it counts against `concurrency.decodeMemoryInM`. */
  readonly memory: number;
  /** Aborted when nobody wants the picture any more. */
  readonly signal: AbortSignal;
  /** Renders in the loader's queue. `onStart` is called when its turn comes, unless it shares another's turn. */
  queue(onStart: () => void): Promise<Picture>;
  /** Renders now, outside that queue. After `signal` has stopped it, it can be called again. */
  run(signal: AbortSignal): Promise<Picture>;
}

/** Lets a server refuse a render, by throwing an `ImageLoadError`, or decide when it runs. */
export type RenderGate = (render: PendingRender) => Promise<Picture>;
