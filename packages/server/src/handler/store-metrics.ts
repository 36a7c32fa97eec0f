import type { ImageLoaderOptions } from '@imageloader/core';
import { type Meter, metersOf, type Tally } from '../stores/meter.js';
import { family, type Sample } from './metrics.js';

const OUTCOMES = ['ok', 'miss', 'error'] as const;

/** Meters of one kind, as of two sources, share their labels, so their samples are added up. */
function summed(samples: readonly Sample[]): Sample[] {
  const sums = new Map<string, number>();
  for (const [labels, value] of samples) sums.set(labels, (sums.get(labels) ?? 0) + value);
  return [...sums];
}

/** The metrics of the loader's Redis and S3, in Prometheus's text format. Empty if it has neither. */
export function storeMetrics({ diskCache, schemes }: ImageLoaderOptions): string {
  const meters = [...new Set([diskCache, ...Object.values(schemes ?? {})].flatMap(metersOf))];
  if (meters.length === 0) return '';
  const byStore = (some: readonly Meter[], read: (meter: Meter) => number) =>
    summed(some.map((meter) => [`{store="${meter.store}"}`, read(meter)]));
  const byOperation = (read: (labels: string, tally: Tally) => Sample[]) =>
    summed(
      meters.flatMap(({ store, operations }) =>
        [...operations].flatMap(([operation, tally]) =>
          read(`store="${store}",operation="${operation}"`, tally),
        ),
      ),
    );
  const calls = byOperation((labels, tally) =>
    OUTCOMES.map((outcome) => [`{${labels},outcome="${outcome}"}`, tally[outcome]]),
  );
  const seconds = byOperation((labels, tally) => [[`{${labels}}`, tally.seconds]]);
  // A source is asked whatever its faults, so it is never down.
  const up = byStore(
    meters.filter(({ store }) => store !== 's3_source'),
    (meter) => Number(meter.up),
  );
  return [
    family('store_up', 'gauge', '0 while a store is left alone after faults.', up),
    family('store_calls_total', 'counter', 'Calls to a store.', calls),
    family('store_seconds_total', 'counter', 'The time that those calls took.', seconds),
    family(
      'store_retries_total',
      'counter',
      'Requests that were sent again.',
      byStore(meters, (meter) => meter.retries),
    ),
  ].join('');
}
