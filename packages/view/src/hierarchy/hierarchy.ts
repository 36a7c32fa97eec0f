import { change, HierarchySetters, settingsOf } from './hierarchy-setters.js';

/**
 * How a view looks. A change shows at once in each view that has it, with no reload, so a whole list can
 * share one. What it sets wins over a view's attributes.
 */
export class Hierarchy extends HierarchySetters {
  /** Only a type, so that a builder with its `build()` forgotten does not compile. */
  declare private readonly built: true;

  /** @internal Vue's `ref()` leaves an object with a tag of its own unwrapped. A proxy would have no settings. */
  get [Symbol.toStringTag](): string {
    return 'Hierarchy';
  }
}

/** Makes hierarchies. Each call checks its arguments at once and returns the same builder. */
export class HierarchyBuilder extends HierarchySetters {
  /** A hierarchy that starts as this builder is now. */
  build(): Hierarchy {
    return change(new Hierarchy(), settingsOf(this));
  }
}
