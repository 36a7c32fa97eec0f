import { hasMethods } from '@imageloader/imaging/errors/check.js';
import type { ImageLoadError } from '@imageloader/imaging/errors/image-load-error.js';
import type { SingleConfig } from '../builder/single-config.js';
import type { ResolvedTarget, Target, TargetRequest } from '../builder/target.js';
import { type Delivered, resultForTarget } from '../builder/terminals.js';
import { CloseableReference } from '../contracts/closeable-reference.js';
import type { EventBus } from '../contracts/events.js';
import { DEFAULT_FIELDS, NO_SHAPE } from '../request/fields.js';
import type { StandIn } from '../request/stand-in.js';

/** What a binding needs from its request. */
interface Owner {
  reload(): void;
  /** Ends the request and clears the target. With `keepWork`, the returned function stops the work. */
  clear(keepWork?: boolean): () => void;
}

// Shared by all loaders: the last request into a target wins, whichever loader made it.
const byObject = new WeakMap<object, TargetBinding>();
const byPath = new Map<string, TargetBinding>();
const tableFor = (key: object | string) =>
  (typeof key === 'string' ? byPath : byObject) as Map<unknown, TargetBinding>;

/** Frees what a target still showed when it was collected, such as an element that was simply dropped. */
const collected = new FinalizationRegistry<CloseableReference<unknown>>((shown) => shown.close());

export function ownerOf(key: object | string): Owner | undefined {
  return tableFor(key).get(key)?.owner;
}

/** Binds one request to its target: it makes the target's calls in order, and keeps alive what the target shows. */
export class TargetBinding implements TargetRequest {
  readonly config: SingleConfig;
  readonly owner: Owner;
  readonly #key: object | string;
  readonly #target: Target;
  readonly #events: EventBus;
  readonly #abort = new AbortController();
  #prepared: SingleConfig;
  #begun = false;
  #shown: CloseableReference<unknown> | null = null;
  #writing: Promise<unknown> | undefined;

  constructor({ key, target }: ResolvedTarget, config: SingleConfig, owner: Owner, events: EventBus) {
    this.config = this.#prepared = config;
    this.owner = owner;
    this.#key = key;
    this.#target = target;
    this.#events = events;
    tableFor(key).set(key, this);
  }

  get signal(): AbortSignal {
    return this.#abort.signal;
  }

  /** Whether the target has anything to let go of after its result. */
  get needsClearing(): boolean {
    return this.config.output === 'display' || this.#target.onClear !== undefined;
  }

  get showsErrors(): boolean {
    return this.#target.onError !== undefined;
  }

  reload(): void {
    this.owner.reload();
  }

  clear(): void {
    this.owner.clear();
  }

  requestFor({ source, shaped }: StandIn & { kind: 'image' }): SingleConfig {
    const { placeHolder, error, thumbnail, onProgress, steps, cacheKey, headers, onlyFromCache, freshness } =
      DEFAULT_FIELDS;
    const own = {
      placeHolder,
      error,
      thumbnail,
      embeddedPreview: undefined,
      onProgress,
      steps,
      cacheKey,
      headers,
      onlyFromCache,
      freshness,
    };
    return this.#prepared.derive({ ...own, ...(shaped ? {} : NO_SHAPE), source });
  }

  /** Calls `start` with the request as the target wants it: at once, if the target can say so at once. */
  prepare(start: (config: SingleConfig) => void): unknown {
    const use = (config: SingleConfig) => {
      this.#prepared = config;
      start(config);
    };
    const prepared = this.#target.prepare?.(this.config, this) ?? this.config;
    return 'then' in prepared ? prepared.then(use) : use(prepared);
  }

  /** Shows the placeholder, unless the target has heard something already. */
  begin(): void {
    if (this.#begun) return;
    this.#begun = true;
    this.#notify(() => this.#target.onPlaceholder?.(this.config.placeHolder, this));
  }

  progress(fraction: number): void {
    this.begin();
    this.#notify(() => this.#target.onProgress?.(fraction));
  }

  preview(result: Delivered): void {
    this.begin();
    if (!this.#target.onPreview) return;
    this.#notify(() => this.#keeping(result, (own) => this.#target.onPreview?.(own, this)));
  }

  /** Returns a promise only if the target does. Results reach the target one at a time. */
  show(result: Delivered): Promise<unknown> | undefined {
    if (result.dataSource === 'memory') this.#begun = true;
    this.begin();
    if (this.signal.aborted) return undefined;
    const earlier = this.#writing;
    const outcome = this.#keeping(result, (own) => {
      const write = () => (this.signal.aborted ? undefined : this.#target.onResult(own, this));
      return earlier ? earlier.then(write, write) : write();
    });
    if (!hasMethods(outcome, 'then')) return undefined;
    const writing = Promise.resolve(outcome).finally(() => {
      if (this.#writing === writing) this.#writing = undefined;
    });
    this.#writing = writing;
    return writing;
  }

  fail(error: ImageLoadError): void {
    this.begin();
    this.#notify(() => this.#target.onError?.(error, this.config.error, this));
  }

  /** Gives the target up without clearing it. */
  unbind(): void {
    if (tableFor(this.#key).get(this.#key) === this) tableFor(this.#key).delete(this.#key);
  }

  release(): void {
    if (this.signal.aborted) return;
    this.unbind();
    this.#abort.abort();
    try {
      this.#target.onClear?.();
    } catch (thrown) {
      this.#events.warn('a target threw', thrown);
    }
    collected.unregister(this);
    this.#shown?.close();
  }

  /** A display result stays valid until the next one has been shown. */
  #keeping(result: Delivered, show: (own: Delivered) => unknown): unknown {
    const own = resultForTarget(result, this.config.output);
    const earlier = this.#shown;
    this.#shown = CloseableReference.cloneOrNull(own.reference);
    if (earlier) collected.unregister(this);
    if (this.#shown) collected.register(this, this.#shown, this);
    let outcome: unknown;
    try {
      outcome = show(this.#shown ? { ...own, reference: this.#shown } : own);
      return outcome;
    } finally {
      const close = () => earlier?.close();
      if (hasMethods(outcome, 'then')) (outcome as PromiseLike<unknown>).then(close, close);
      else close();
    }
  }

  #notify(call: () => void): void {
    try {
      if (!this.signal.aborted) call();
    } catch (thrown) {
      this.#events.warn('a target threw', thrown);
    }
  }
}
