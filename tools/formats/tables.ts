import type { OutputFormat } from '@imageloader/core/engine';
import { type Engine, probe, type Worker } from './probe.js';

/** A file of one kind. */
export interface Sample {
  readonly name: string;
  readonly format: string;
  readonly frames: number;
  readonly bytes: Uint8Array;
}

const LIBRARIES: Record<Engine, string> = { sharp: 'libvips', jimp: 'jimp', canvas: 'Skia' };
const ENGINES = Object.keys(LIBRARIES) as Engine[];
const OUTPUTS: Record<OutputFormat, string> = {
  jpeg: 'JPEG',
  png: 'PNG',
  webp: 'WebP',
  avif: 'AVIF',
  gif: 'GIF',
};

function table(title: string, rows: readonly (readonly [string, Worker[]])[]): string {
  const line = (cells: string[]) => `| ${cells.join(' | ')} |`;
  const cell = (worker: Worker, i: number) => (worker === 'own' ? LIBRARIES[ENGINES[i]!] : worker);
  const head = [title, ...ENGINES.map((engine) => `\`${engine}\``)];
  return [head, head.map(() => '---'), ...rows.map(([name, workers]) => [name, ...workers.map(cell)])]
    .map(line)
    .join('\n');
}

/** The tables of docs/formats.md, from what each engine does with the samples. */
export async function formatTables(samples: readonly Sample[]): Promise<string> {
  const probes = ENGINES.map(probe);
  const onEach = async (ask: (engine: ReturnType<typeof probe>) => Promise<Worker>) => {
    const workers: Worker[] = [];
    for (const engine of probes) workers.push(await ask(engine));
    return workers;
  };
  try {
    // Kinds of one format that every engine treats alike share a row.
    const reading = new Map<string, [string, Worker[]]>();
    for (const { name, format, bytes } of samples) {
      const workers = await onEach(({ reads }) => reads(bytes));
      const key = [format, ...workers].join();
      const before = reading.get(key)?.[0];
      reading.set(key, [before ? `${before}, ${name}` : name, workers]);
    }
    const writing: [string, Worker[]][] = [];
    for (const animated of [false, true]) {
      const { bytes } = samples.find(({ frames }) => frames > 1 === animated)!;
      for (const [format, name] of Object.entries(OUTPUTS)) {
        const workers = await onEach(({ writes }) => writes(bytes, format as OutputFormat));
        if (!animated || workers.some((worker) => worker !== 'no'))
          writing.push([animated ? `animated ${name}` : name, workers]);
      }
    }
    return `${table('Reads', [...reading.values()])}\n\n${table('Writes', writing)}`;
  } finally {
    await Promise.all(probes.map(({ dispose }) => dispose()));
  }
}
