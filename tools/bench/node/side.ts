/** What a side is set up with. */
export interface Setting {
  readonly photos: readonly string[];
  /** An empty folder of its own. */
  readonly scratch: string;
  /** Where the peers are installed. */
  readonly peers: string;
}

/** One way of doing a row's work. Each runs in a process of its own, so that its peak memory is its own. */
export interface Side<Task = unknown> {
  /** Not timed: empties the caches, or makes fresh input. */
  reset?(): unknown;
  /** Timed. Returns the pictures that it made, as files. */
  run(task: Task): Promise<readonly Uint8Array[]>;
  /** Not timed: gives the pictures, for a `run` that leaves them as pixels. */
  pictures?(): Promise<readonly Uint8Array[]>;
  /** The time is divided by this. Default 1. */
  readonly repeats?: number;
}

export type Sides<Task = unknown> = Readonly<
  Record<string, (setting: Setting) => Side<Task> | Promise<Side<Task>>>
>;

export const WIDTHS = [256, 384, 640, 828, 1080, 1280];

export async function inTurn<T, R>(items: readonly T[], work: (item: T) => PromiseLike<R>): Promise<R[]> {
  const results: R[] = [];
  for (const item of items) results.push(await work(item));
  return results;
}
