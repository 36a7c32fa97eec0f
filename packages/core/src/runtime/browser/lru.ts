/** The part of lru-cache that core uses. The library would be a tenth of a page's first download. */
export class LRUCache<Key, Value> {
  calculatedSize = 0;
  /** A map keeps its keys in the order that they were set, so the least recently used is first. */
  readonly #entries = new Map<Key, { readonly value: Value; readonly size: number }>();

  constructor(private readonly options: { maxSize: number; dispose?(value: Value): void }) {}

  get size(): number {
    return this.#entries.size;
  }

  peek(key: Key): Value | undefined {
    return this.#entries.get(key)?.value;
  }

  get(key: Key): Value | undefined {
    const entry = this.#entries.get(key);
    if (entry && this.#entries.delete(key)) this.#entries.set(key, entry);
    return entry?.value;
  }

  /** `size` is at most `maxSize`. */
  set(key: Key, value: Value, { size }: { size: number }): void {
    this.delete(key);
    this.#entries.set(key, { value, size });
    this.calculatedSize += size;
    while (this.calculatedSize > this.options.maxSize) this.pop();
  }

  delete(key: Key): void {
    const entry = this.#entries.get(key);
    if (!entry) return;
    this.#entries.delete(key);
    this.calculatedSize -= entry.size;
    this.options.dispose?.(entry.value);
  }

  pop(): void {
    this.delete(this.#entries.keys().next().value as Key);
  }

  clear(): void {
    while (this.size > 0) this.pop();
  }

  *entries(): Generator<[Key, Value]> {
    for (const [key, { value }] of this.#entries) yield [key, value];
  }
}
