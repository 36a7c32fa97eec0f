import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { installPeers } from '../peers.js';
import type { Row } from '../row.js';
import { cachedRows } from './cached.js';
import { overloadRow } from './overload.js';
import { Servers } from './servers.js';
import { uncachedRow } from './uncached.js';

/** The endpoint against next, bare node:http and ipx, and under overload. All traffic stays on 127.0.0.1. */
export async function serverRows(photos: string[], rounds: number): Promise<Row[]> {
  const peers = await installPeers();
  const scratch = mkdtempSync(join(tmpdir(), 'imageloader-bench-'));
  const servers = new Servers();
  try {
    const root = join(scratch, 'photos');
    const names = photos.map((photo, i) => `photo${i}${extname(photo)}`);
    mkdirSync(root);
    for (const [i, photo] of photos.entries()) copyFileSync(photo, join(root, names[i]!));
    const rows: Row[] = [];
    for (const measure of [cachedRows, uncachedRow, overloadRow]) {
      rows.push(...[await measure({ servers, rounds, peers, scratch, root, names })].flat());
      await servers.stop();
    }
    return rows;
  } finally {
    await servers.stop();
    rmSync(scratch, { recursive: true, force: true });
  }
}
