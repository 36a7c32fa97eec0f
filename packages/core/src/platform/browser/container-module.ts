/**
 * Stands for inversify's class of this name among a page's exports. A container asks no more of a
 * module, and importing the real one would bring all of inversify with it.
 */
export class ContainerModule {
  static #last = 0;
  /** Negative, so that it is never one of inversify's. */
  readonly id = --ContainerModule.#last;

  constructor(readonly load: (options: unknown) => void) {}
}
