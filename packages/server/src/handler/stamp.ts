import { statSync } from 'node:fs';

/** A file as it was before it was read. */
export interface Stamp {
  readonly path: string;
  readonly inode: number;
  readonly size: number;
  readonly changedAt: number;
  readonly modifiedAt: number;
}

/** Synchronous: it takes microseconds, where the thread pool may be busy decoding. */
export function stampOf(path: string): Stamp {
  try {
    const { ino, size, ctimeMs, mtimeMs } = statSync(path);
    return { path, inode: ino, size, changedAt: ctimeMs, modifiedAt: mtimeMs };
  } catch {
    // Equal to no stamp, itself included. The loader says what is wrong.
    return { path, inode: Number.NaN, size: 0, changedAt: 0, modifiedAt: 0 };
  }
}

export function isUnchanged({ path, inode, size, changedAt, modifiedAt }: Stamp): boolean {
  const now = stampOf(path);
  return (
    now.inode === inode && now.size === size && now.changedAt === changedAt && now.modifiedAt === modifiedAt
  );
}
