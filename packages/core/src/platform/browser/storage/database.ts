import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { StoredValue } from './stored-value.js';

export type Id = [source: string, scope: string, entry: string];

export interface Entry {
  readonly id: Id;
  readonly scope: string;
  readonly size: number;
  /** In milliseconds since 1970. */
  readonly usedAt: number;
}

export interface Schema extends DBSchema {
  bytes: { key: Id; value: StoredValue };
  /** Apart from the bytes, so that noting a use rewrites little and holds up no read. */
  entries: { key: Id; value: Entry; indexes: { usedAt: number; scope: string } };
  /** Changed in the same transaction as the entries, so it is right however many tabs write. */
  totals: { key: 'bytes'; value: number };
}

export type Database = IDBPDatabase<Schema>;

/** A new layout raises it, and migrates the entries in `upgrade`. An older tab then goes on without the store. */
const VERSION = 1;

/** `onLost` is called when the connection can no longer be used. */
export async function openDatabase(name: string, onLost: () => void): Promise<Database> {
  const database: Database = await openDB<Schema>(name, VERSION, {
    upgrade(empty) {
      empty.createObjectStore('bytes');
      empty.createObjectStore('totals');
      const entries = empty.createObjectStore('entries', { keyPath: 'id' });
      entries.createIndex('usedAt', 'usedAt');
      entries.createIndex('scope', 'scope');
    },
    blocking() {
      database.close();
      onLost();
    },
    terminated: onLost,
  });
  return database;
}
