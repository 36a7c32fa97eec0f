// Private: the editing that engines and the endpoint share. It is apart from internal.ts, which every page imports.
export { orientPixels, storedGeometry } from '@imageloader/imaging/pixels/orient.js';
export { editedView } from '@imageloader/imaging/plan/edited-view.js';
export type { TurnStep } from '@imageloader/imaging/plan/fold-edits.js';
export {
  type EditJob,
  type EditResult,
  type EditThreads,
  runEditJob,
} from '@imageloader/imaging/render/edit-jobs.js';
