import { change, HierarchySetters, settingsOf } from './hierarchy-setters.js';

/**
 * How a view looks. A change shows at once in each view that has it, with no reload, so a whole list can
 * share one. What it sets wins over a view's attributes.
 */
export class Hierarchy extends HierarchySetters {}

/** Makes hierarchies. */
export class HierarchyBuilder extends HierarchySetters {
  /** A hierarchy that starts as this builder is now. */
  build(): Hierarchy {
    return change(new Hierarchy(), settingsOf(this));
  }
}
