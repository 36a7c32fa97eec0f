import type { DataSource } from '../loader/consumer.js';
import { CloseableReference } from '../reference/closeable-reference.js';
import type { Picture } from '../render/renderer.js';
import type { RequestFields } from '../request/fields.js';
import type { Task } from '../schedule/task.js';
import type { Located } from '../source/locate.js';
import type { SourceState } from '../source/source-state.js';

/** A request on its way through the pipeline. */
export interface Load {
  readonly request: RequestFields;
  readonly located: Located;
  readonly label: string;
  /** What decides the result, apart from the source. Undefined if it must not be cached or shared. */
  readonly variant: string | undefined;
  /** When it began, counted in evictions. */
  readonly since: number;
  readonly preloading: boolean;
  /** A thumbnail, which goes before the other sizes of its source. */
  readonly preview: boolean;
}

/** A load whose source's version is known. */
export interface VersionedLoad extends Load {
  readonly state: SourceState;
  /** Tells the loads that might share its decode that they need not wait for this one. */
  readonly arrive: () => void;
}

export interface Delivery {
  /** Open for as long as the task that asked for it. */
  readonly picture: CloseableReference<Picture>;
  readonly dataSource: DataSource;
  /** The version that the picture was made from. */
  readonly state: SourceState;
}

export type Stage<L extends Load = Load> = (load: L, task: Task) => Promise<Delivery>;

/** A first reference to a new picture, which `task` owns. Throws if the task has ended meanwhile. */
export function own(picture: Picture, task: Task): CloseableReference<Picture> {
  const reference = CloseableReference.of(
    picture,
    ({ drawable }) => drawable?.close?.(),
    picture.drawable ? 'Drawable' : 'Picture',
  );
  task.onEnd(() => reference.close());
  task.throwIfEnded();
  return reference;
}
