export type Styles = Readonly<Record<string, string | undefined>>;

/** Styles laid over an element's own, which come back when ours are taken off. */
export class InlineStyles {
  readonly #element: HTMLElement;
  readonly #ours = new Map<string, { own: string; priority: string; applied: string }>();

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** Looks at the element as it is without ours. */
  lifted<T>(look: () => T): T {
    const styles = Object.fromEntries([...this.#ours].map(([name, { applied }]) => [name, applied]));
    this.set();
    const seen = look();
    this.set(styles);
    return seen;
  }

  /** Replaces the styles of the last call. */
  set(styles: Styles = {}, priority = ''): void {
    const { style } = this.#element;
    for (const [name, before] of this.#ours) {
      // The app may have set it since.
      if (style.getPropertyValue(name) === before.applied)
        style.setProperty(name, before.own, before.priority);
    }
    this.#ours.clear();
    for (const [name, value] of Object.entries(styles)) {
      if (value === undefined) continue;
      const before = { own: style.getPropertyValue(name), priority: style.getPropertyPriority(name) };
      style.setProperty(name, value, priority);
      this.#ours.set(name, { ...before, applied: style.getPropertyValue(name) });
    }
  }
}
