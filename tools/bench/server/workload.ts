import type { Servers } from './servers.js';

/** What every row is given. */
export interface Workload {
  readonly servers: Servers;
  readonly rounds: number;
  /** A folder to write in. */
  readonly scratch: string;
  /** The folder of the photos, and their names in it. */
  readonly root: string;
  readonly names: readonly string[];
}

/** One of next/image's default widths, at its default quality. */
export const pathOf = (source: string, width = 640) =>
  `/_next/image?url=${encodeURIComponent(source)}&w=${width}&q=75`;
