/** Look-ups in one tier. */
export interface TierStats {
  /** The look-ups that found an entry. */
  hits: number;
  /** The look-ups that found none. */
  misses: number;
  /** The bytes that it holds now. */
  bytes: number;
  /** The bytes that it may hold. */
  maxBytes: number;
}

/** Counts since the loader was configured. */
export interface LoaderStats {
  /** The memory cache, with its number of pictures. */
  memory: TierStats & { entries: number };
  /** `bytes` is the store's latest estimate. The counts are the sums of `results` and `sources`. */
  disk: TierStats & Record<'results' | 'sources', { hits: number; misses: number }>;
  /** Attempts sent, and body bytes received. */
  network: { requests: number; bytes: number };
  /** How often a source was decoded. */
  decodes: number;
  /** How many pictures were made. */
  renders: number;
  /** The jobs running and waiting now. */
  queues: Record<'network' | 'cpu', { running: number; waiting: number }>;
}

export function emptyStats(): LoaderStats {
  const lookUps = () => ({ hits: 0, misses: 0 });
  return {
    memory: { ...lookUps(), bytes: 0, maxBytes: 0, entries: 0 },
    disk: { ...lookUps(), bytes: 0, maxBytes: 0, results: lookUps(), sources: lookUps() },
    network: { requests: 0, bytes: 0 },
    decodes: 0,
    renders: 0,
    queues: { network: { running: 0, waiting: 0 }, cpu: { running: 0, waiting: 0 } },
  };
}
