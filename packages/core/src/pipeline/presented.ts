import { platform } from '#platform';
import type { CloseableReference } from '../reference/closeable-reference.js';
import type { Picture } from '../render/renderer.js';
import type { Task } from '../schedule/task.js';
import { type Load, own } from './load.js';

/** In a page, readies a picture that is meant for display, so that a later memory hit needs no waiting. */
export async function presented(
  made: CloseableReference<Picture>,
  { request }: Load,
  task: Task,
): Promise<CloseableReference<Picture>> {
  if (request.output !== 'display' || !platform.display) return made;
  const picture = made.get();
  return picture.drawable || picture.url ? made : own(await platform.display.present(picture), task);
}
