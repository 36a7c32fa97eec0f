import { closeSync, fstatSync, openSync, read, readSync, utimesSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { codeOf, isMissing, unlessMissing } from '../../../runtime/node/system-error.js';
import { uniqueSuffix } from '../../../runtime/node/unique-suffix.js';

/**
 * An entry's file is "ILC1", the CRC-32 of the file's name and then its content (little-endian), and the content.
 * The checksum also stands in for fsync: what a power cut leaves half written is a miss.
 */
const MAGIC = 0x31434c49;
export const HEAD_BYTES = 8;

/** A read this small takes less time than a trip to the thread pool, where it would also queue behind decodes. */
const SMALL_BYTES = 128 * 1024;

/** Marking a file as used is a write, so one that is read again and again is marked only this often. */
const MARK_EVERY_MS = 100;

const readLater = promisify(read);
const checksum = (path: string, content: Uint8Array) => crc32(content, crc32(basename(path)));

function markUsed(path: string): void {
  try {
    // By its path, because Windows sets no time through a handle that is open for reading.
    utimesSync(path, Date.now() / 1000, Date.now() / 1000);
  } catch {
    // A read-only cache still serves.
  }
}

/** The content, or undefined if the file is missing. A damaged one is deleted. Marks the file as used. */
export async function readEntry(path: string): Promise<Uint8Array | undefined> {
  const file = unlessMissing(() => openSync(path, 'r'));
  if (file === undefined) return undefined;
  try {
    const { size } = fstatSync(file);
    const bytes = Buffer.allocUnsafeSlow(size);
    const length =
      size <= SMALL_BYTES ? readSync(file, bytes) : (await readLater(file, bytes, 0, size, 0)).bytesRead;
    const content = bytes.subarray(HEAD_BYTES);
    if (
      length === size &&
      size >= HEAD_BYTES &&
      bytes.readUInt32LE(0) === MAGIC &&
      bytes.readUInt32LE(4) === checksum(path, content)
    ) {
      markUsed(path);
      return content;
    }
  } finally {
    closeSync(file);
  }
  await rm(path, { force: true });
  return undefined;
}

/**
 * Reads the end of a small file again and again, for a caller that has a checksum of its own. It opens the file each
 * time, so that it notices a deletion. A failure is a miss, and the next ordinary read reports it.
 */
export function tailReader(
  path: string,
  length: number,
): (() => Promise<Uint8Array | undefined>) | undefined {
  if (length > SMALL_BYTES) return undefined;
  let position: number | undefined;
  let markedAt = performance.now();
  return async () => {
    let file: number | undefined;
    try {
      file = openSync(path, 'r');
      position ??= Math.max(fstatSync(file).size - length, 0);
      const bytes = Buffer.allocUnsafeSlow(length);
      if (readSync(file, bytes, 0, length, position) < length) return undefined;
      if (performance.now() - markedAt > MARK_EVERY_MS) {
        markedAt = performance.now();
        markUsed(path);
      }
      return bytes;
    } catch {
      return undefined;
    } finally {
      if (file !== undefined) closeSync(file);
    }
  };
}

/** Windows refuses to rename a file that a virus scanner or a reader has open, which seldom lasts long. */
async function renamePatiently(from: string, to: string): Promise<void> {
  for (const waitMs of [10, 40, 150]) {
    try {
      return await rename(from, to);
    } catch (thrown) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(thrown))) throw thrown;
    }
    await setTimeout(waitMs);
  }
  await rename(from, to);
}

export async function writeEntry(path: string, content: Uint8Array): Promise<void> {
  const head = Buffer.alloc(HEAD_BYTES);
  head.writeUInt32LE(MAGIC, 0);
  head.writeUInt32LE(checksum(path, content), 4);
  const temporary = `${path}.${uniqueSuffix()}.tmp`;
  const bytes = Buffer.concat([head, content]);
  const write = () => writeFile(temporary, bytes, { flag: 'wx', mode: 0o600 });
  try {
    await write().catch(async (thrown) => {
      if (!isMissing(thrown)) throw thrown;
      await mkdir(dirname(path), { recursive: true, mode: 0o700 });
      await write();
    });
    await renamePatiently(temporary, path);
  } catch (thrown) {
    await rm(temporary, { force: true }).catch(() => {});
    // Missing here means that another process cleared the entry while it was being written.
    if (!isMissing(thrown)) throw thrown;
  }
}
