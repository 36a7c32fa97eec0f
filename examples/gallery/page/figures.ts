import { ImageLoader, type LoaderStats, type TierStats } from '@imageloader/core';
import { byId, make } from './controls.js';

const megabytes = (bytes: number) => `${(bytes / 2 ** 20).toFixed(1)} MB`;

const tier = ({ bytes, maxBytes, hits }: TierStats) => [
  megabytes(bytes),
  `of ${Math.round(maxBytes / 2 ** 20)}, ${hits} hits`,
];

const FIGURES: Record<string, (stats: LoaderStats) => string[]> = {
  Memory: ({ memory }) => tier(memory),
  Storage: ({ disk }) => tier(disk),
  Network: ({ network }) => [megabytes(network.bytes), `${network.requests} requests`],
  Decodes: ({ decodes, queues: { network, cpu } }) => [
    String(decodes),
    `${network.waiting + cpu.waiting} waiting`,
  ],
};

export function showFigures(): void {
  const updates = Object.entries(FIGURES).map(([name, read]) => {
    const cells = [make('strong', {}), make('small', {})];
    byId('figures').append(make('div', {}, make('dt', {}, name), make('dd', {}, ...cells)));
    return (stats: LoaderStats) => {
      for (const [index, text] of read(stats).entries()) cells[index]!.textContent = text;
    };
  });
  const refresh = () => {
    const stats = ImageLoader.stats();
    for (const update of updates) update(stats);
  };
  refresh();
  setInterval(refresh, 250);
  byId('clear-memory').onclick = () => ImageLoader.clearMemory();
  byId('clear-all').onclick = () => ImageLoader.clearDiskCache();
}
