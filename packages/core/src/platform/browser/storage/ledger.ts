import type { Parts } from '@imageloader/imaging/image/join-bytes.js';
import type { Database, Entry, Id } from './database.js';
import { toStored } from './stored-value.js';

/** Entries are evicted this many at a look. */
const BATCH = 32;

export interface Write {
  readonly entry: Entry;
  readonly parts: Parts;
}

/** One transaction that changes entries and keeps their total true. */
export class Ledger {
  total = 0;
  readonly #transaction;

  private constructor(database: Database) {
    // A cache can lose its last writes in a power cut, so they need not wait for the disk.
    this.#transaction = database.transaction(['bytes', 'entries', 'totals'], 'readwrite', {
      durability: 'relaxed',
    });
  }

  static async change(database: Database, edit: (ledger: Ledger) => Promise<void>): Promise<number> {
    const ledger = new Ledger(database);
    const transaction = ledger.#transaction;
    const totals = transaction.objectStore('totals');
    const work = async () => {
      ledger.total = (await totals.get('bytes')) ?? 0;
      await edit(ledger);
      await totals.put(ledger.total, 'bytes');
    };
    try {
      await Promise.all([work(), transaction.done]);
      return ledger.total;
    } catch (thrown) {
      try {
        transaction.abort();
      } catch {
        // It is over already.
      }
      throw transaction.error ?? thrown;
    }
  }

  get entries() {
    return this.#transaction.objectStore('entries');
  }

  async add(writes: readonly Write[]): Promise<void> {
    const put = async (entry: Entry, parts: Parts) =>
      Promise.all([
        this.#transaction.objectStore('bytes').put(toStored(parts), entry.id),
        this.entries.put(entry),
      ]);
    // Requests run in order, so each `get` sees the entry that the `put` after it replaces.
    const add = async ({ entry, parts }: Write) => {
      const [replaced] = await Promise.all([this.entries.get(entry.id), put(entry, parts)]);
      this.total += entry.size - (replaced?.size ?? 0);
    };
    await Promise.all(writes.map(add));
  }

  async remove(entries: readonly Entry[]): Promise<void> {
    const bytes = this.#transaction.objectStore('bytes');
    for (const { size } of entries) this.total -= size;
    await Promise.all(entries.flatMap(({ id }) => [bytes.delete(id), this.entries.delete(id)]));
  }

  async removeAll(): Promise<void> {
    this.total = 0;
    await Promise.all([this.#transaction.objectStore('bytes').clear(), this.entries.clear()]);
  }

  async touch(uses: readonly (readonly [Id, number])[]): Promise<void> {
    const note = async ([id, usedAt]: readonly [Id, number]) => {
      const entry = await this.entries.get(id);
      if (entry && entry.usedAt < usedAt) await this.entries.put({ ...entry, usedAt });
    };
    await Promise.all(uses.map(note));
  }

  /** Evicts the least recently used entries until at most `limit` bytes are left. */
  async trimTo(limit: number): Promise<void> {
    while (this.total > limit) {
      const oldest = await this.entries.index('usedAt').getAll(null, BATCH);
      if (oldest.length === 0) return this.removeAll();
      let excess = this.total - limit;
      let count = 0;
      while (excess > 0 && count < oldest.length) excess -= oldest[count++]!.size;
      await this.remove(oldest.slice(0, count));
    }
  }
}
