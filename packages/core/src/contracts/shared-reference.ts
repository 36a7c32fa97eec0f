/** Frees a value when its last reference is gone. */
export interface ResourceReleaser<T> {
  /** Called once. */
  release(value: T): void;
}

/** Thrown when a reference is used after its value was released. */
export class NullReferenceException extends Error {
  /** The class's name, as on Android. */
  override readonly name = 'NullReferenceException';

  constructor() {
    super('this reference was already released; clone() a reference to keep its value');
  }
}

const live = new Map<string, number>();

function count(kind: string, change: number): void {
  const total = (live.get(kind) ?? 0) + change;
  if (total === 0) live.delete(kind);
  else live.set(kind, total);
}

/** A value with a count of its owners, for what the garbage collector frees late or never. */
export class SharedReference<T> {
  #value: T | undefined;
  #owners = 1;
  readonly #kind: string;
  readonly #releaser: ResourceReleaser<T> | undefined;

  /** Starts at a count of 1. `kind` names it in `reportData()`; the default is the value's class name. */
  constructor(value: T, releaser?: ResourceReleaser<T> | ((value: T) => void), kind?: string) {
    this.#value = value;
    this.#releaser = typeof releaser === 'function' ? { release: releaser } : releaser;
    this.#kind = kind ?? (value as object | undefined)?.constructor?.name ?? 'Object';
    count(this.#kind, 1);
  }

  /** Whether `reference` exists and is not released. */
  static isValid(reference: SharedReference<unknown> | null | undefined): boolean {
    return reference?.isValid() ?? false;
  }

  /** How many values are not yet released, by kind. For finding leaks. */
  static reportData(): Record<string, number> {
    return Object.fromEntries(live);
  }

  /** The value. Throws `NullReferenceException` after release. */
  get(): T {
    if (!this.isValid()) throw new NullReferenceException();
    return this.#value as T;
  }

  /** Whether the value is not yet released. */
  isValid(): boolean {
    return this.#owners > 0;
  }

  /** Adds an owner. Throws `NullReferenceException` after release. */
  addReference(): void {
    if (!this.addReferenceIfValid()) throw new NullReferenceException();
  }

  /** Adds an owner, or returns false after release. */
  addReferenceIfValid(): boolean {
    if (!this.isValid()) return false;
    this.#owners++;
    return true;
  }

  /** Removes an owner; the last one releases the value. Throws `NullReferenceException` after release. */
  deleteReference(): void {
    if (!this.deleteReferenceIfValid()) throw new NullReferenceException();
  }

  /** Removes an owner, or returns false after release. */
  deleteReferenceIfValid(): boolean {
    if (!this.isValid()) return false;
    if (--this.#owners > 0) return true;
    const value = this.#value as T;
    this.#value = undefined;
    count(this.#kind, -1);
    this.#releaser?.release(value);
    return true;
  }
}
