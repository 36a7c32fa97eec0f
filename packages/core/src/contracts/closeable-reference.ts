/// <reference lib="esnext.disposable" preserve="true" />
import { NullReferenceException, type ResourceReleaser, SharedReference } from './shared-reference.js';

// Compilers fall back to this symbol for `using` where the runtime has none.
(Symbol as { dispose: symbol }).dispose ??= Symbol.for('Symbol.dispose');

/** One owner's handle on a shared value. Close it when done, or declare it with `using`. */
export class CloseableReference<T> {
  #shared: SharedReference<T> | undefined;

  private constructor(shared: SharedReference<T>) {
    this.#shared = shared;
  }

  /** The first handle on `value`. The releaser runs when the last handle is closed. */
  static of<T>(
    value: T,
    releaser?: ResourceReleaser<T> | ((value: T) => void),
    kind?: string,
  ): CloseableReference<T> {
    return new CloseableReference(new SharedReference(value, releaser, kind));
  }

  /** A new handle, or null if `reference` is missing or closed. */
  static cloneOrNull<T>(reference: CloseableReference<T> | null | undefined): CloseableReference<T> | null {
    return reference?.isValid() ? reference.clone() : null;
  }

  /** Closes `reference` if there is one. */
  static closeSafely(reference: CloseableReference<unknown> | null | undefined): void {
    reference?.close();
  }

  /** The value. Throws `NullReferenceException` once this handle is closed. */
  get(): T {
    return this.#open().get();
  }

  /** Whether this handle is still open. */
  isValid(): boolean {
    return this.#shared !== undefined;
  }

  /** A new handle on the same value, which its owner closes. */
  clone(): CloseableReference<T> {
    const shared = this.#open();
    shared.addReference();
    return new CloseableReference(shared);
  }

  /** Lets go of the value. Closing twice is harmless. */
  close(): void {
    const shared = this.#shared;
    this.#shared = undefined;
    shared?.deleteReference();
  }

  /** The same as `close()`, for `using`. */
  [Symbol.dispose](): void {
    this.close();
  }

  #open(): SharedReference<T> {
    if (!this.#shared) throw new NullReferenceException();
    return this.#shared;
  }
}
