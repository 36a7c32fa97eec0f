import type { Picture } from '@imageloader/imaging/render/renderer.js';
import type { CloseableReference } from '../contracts/closeable-reference.js';
import type { RequestFields } from '../request/fields.js';
import type { Task } from '../schedule/task.js';
import type { Load } from '../source/load.js';
import { referenceFor } from './load.js';

/** What a page adds to the results that are made for its elements. */
export interface Display {
  /** The screen's, unless the request has its own. */
  pixelRatioFor(request: RequestFields): number;
  /** Readies a picture to be shown with no wait. Closing its `drawable` frees what that took. */
  present(picture: Picture): Promise<Picture>;
  /** The picture as the browser itself loads it, if the failure is only that scripts may not read it. */
  unreadable(failure: unknown, signal: AbortSignal): Promise<Picture> | undefined;
}

/** In a page, readies a picture that is meant for display, so that a later memory hit needs no waiting. */
export async function forDisplay(
  made: CloseableReference<Picture>,
  { request }: Load,
  task: Task,
  display: Display | undefined,
): Promise<CloseableReference<Picture>> {
  if (request.output !== 'display' || !display) return made;
  const picture = made.get();
  if (picture.drawable || picture.url) return made;
  return referenceFor(
    await display.present(request.dontAnimate ? { ...picture, svg: undefined } : picture),
    task,
  );
}
