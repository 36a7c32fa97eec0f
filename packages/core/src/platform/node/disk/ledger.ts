import { appendFileSync, statSync, truncateSync } from 'node:fs';

const UNIT = 256;

/** What a file counts for: its bytes in whole units, and the ledger's own bytes for them. */
export const chargeFor = (bytes: number) => Math.ceil(bytes / UNIT) * (UNIT + 1);

/**
 * The cache's size, shared by all its processes without a lock or a scan: a file whose own length is the
 * count, in units of 256 bytes. Each write appends to it, which is atomic. Deleting leaves the count too
 * high, which only brings the next sweep forward; a sweep sets it right.
 */
export class Ledger {
  /** The count when it was last read. */
  bytes = 0;

  constructor(private readonly path: string) {}

  /** Undefined if there is no ledger yet. */
  read(): number | undefined {
    const length = statSync(this.path, { throwIfNoEntry: false })?.size;
    this.bytes = (length ?? 0) * (UNIT + 1);
    return length === undefined ? undefined : this.bytes;
  }

  add(bytes: number): number {
    appendFileSync(this.path, new Uint8Array(Math.ceil(bytes / UNIT)), { mode: 0o600 });
    return this.read() ?? 0;
  }

  /** Sets the count to what a scan found, plus what has been added since the count was `before`. */
  correct(found: number, before: number): void {
    const added = this.add(0) - before;
    // A count that fell was corrected by another process meanwhile.
    if (added >= 0) truncateSync(this.path, Math.ceil((found + added) / (UNIT + 1)));
    this.read();
  }
}
