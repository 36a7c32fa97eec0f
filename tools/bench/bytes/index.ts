import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { createImageHandler, type ImageHandler } from '@imageloader/server';
import sharp from 'sharp';
import { installPeers } from '../peers.js';
import type { Row } from '../row.js';
import { artwork } from './artwork.js';
import { bytesAtScore, hasJudge, judgeOf } from './judge.js';

const WIDTH = 640;
const QUALITY = 75;

type Optimize = (job: {
  buffer: Buffer;
  contentType: string;
  quality: number;
  width: number;
  timeoutInSeconds: number;
}) => Promise<Buffer>;

interface Sides {
  readonly handler: ImageHandler;
  /** The function with which `next start` makes a picture. */
  readonly optimize: Optimize;
  /** The endpoint's root, and a place to write. */
  readonly folder: string;
}

/** One picture in one format. */
interface Measure {
  readonly name: string;
  readonly ours: number;
  readonly next: number;
  /** Our bytes at the score that Next's file has. Undefined without the judge. */
  readonly equal: number | undefined;
  readonly oursMs: number;
  readonly nextMs: number;
}

async function withCpu(work: () => Promise<Buffer>): Promise<[Buffer, number]> {
  const before = process.cpuUsage();
  const file = await work();
  const { user, system } = process.cpuUsage(before);
  return [file, (user + system) / 1000];
}

async function ask(
  { handler }: Sides,
  name: string,
  format: string,
  quality: number,
  more = '',
): Promise<Buffer> {
  const url = `http://bench/?url=/${encodeURIComponent(name)}&w=${WIDTH}&q=${quality}${more}`;
  const reply = await handler.fetch(new Request(url, { headers: { accept: `image/${format}` } }));
  const type = reply.headers.get('content-type');
  if (type !== `image/${format}`) throw new Error(`${name} as ${format} came as ${type}`);
  return Buffer.from(await reply.arrayBuffer());
}

async function measure(sides: Sides, name: string, format: string): Promise<Measure> {
  const buffer = readFileSync(join(sides.folder, name));
  const job = {
    buffer,
    contentType: `image/${format}`,
    quality: QUALITY,
    width: WIDTH,
    timeoutInSeconds: 600,
  };
  const [ours, oursMs] = await withCpu(() => ask(sides, name, format, QUALITY));
  const [next, nextMs] = await withCpu(() => sides.optimize(job));
  const sizes = { name, ours: ours.length, next: next.length, oursMs, nextMs };
  if (ours.equals(next)) return { ...sizes, equal: ours.length };
  if (!hasJudge()) return { ...sizes, equal: undefined };
  // Each side is judged against its own resize, which is what its encoder was given.
  const resized = sharp(buffer).autoOrient().resize(WIDTH, null, { withoutEnlargement: true });
  const goal = await (await judgeOf(resized, sides.folder))(next);
  const judge = await judgeOf(sharp(await ask(sides, name, 'png', 100, '&format=png')), sides.folder);
  const trialOf = async (file: Buffer) => ({ bytes: file.length, score: await judge(file) });
  const trialAt = async (quality: number) => trialOf(await ask(sides, name, format, quality));
  const equal = await bytesAtScore(goal, { ...(await trialOf(ours)), quality: QUALITY }, trialAt);
  return { ...sizes, equal };
}

function rowsOf(work: string, measures: Measure[]): Row[] {
  const sum = (field: keyof Omit<Measure, 'name'>) => measures.reduce((total, one) => total + one[field]!, 0);
  const row = (field: 'ours' | 'equal', condition: string, ...notes: string[]): Row => {
    const ratio = (one: Measure) => one[field]! / one.next;
    const sorted = measures.toSorted((a, b) => ratio(a) - ratio(b));
    const show = (one: Measure) => `${ratio(one).toFixed(2)} (${one.name})`;
    return {
      work: `${work}, ${condition}`,
      against: `Next at w=${WIDTH}, q=${QUALITY}`,
      unit: 'kB',
      ours: [sum(field) / 1000],
      peer: [sum('next') / 1000],
      notes: [`Best ${show(sorted[0]!)}, worst ${show(sorted.at(-1)!)}`, ...notes],
    };
  };
  const each = (total: number) => Math.round(total / measures.length);
  const time = `${each(sum('oursMs'))} ms of CPU a picture, Next ${each(sum('nextMs'))}`;
  if (measures.some(({ equal }) => equal === undefined))
    return [row('ours', 'the same q', time, 'install libjxl-devtools for the bytes at equal quality')];
  return [row('ours', 'the same q', time), row('equal', 'equal SSIMULACRA')];
}

/**
 * The bytes of the endpoint's negotiated replies against Next's, in all and for the best and worst picture. Next's
 * code turns libvips' rarer decoders off for the whole process, so this group runs last.
 */
export async function byteRows(photos: string[]): Promise<Row[]> {
  const require = createRequire(join(await installPeers(), 'package.json'));
  const { optimizeImage: optimize } = require('next/dist/server/image-optimizer/sharp.js');
  const folder = mkdtempSync(join(tmpdir(), 'imageloader-bench-'));
  const loader = { engine: 'sharp', cacheSizeInM: 0, memoryCacheSizeInM: 0 } as const;
  const sides = { optimize, folder, handler: createImageHandler({ root: folder, avif: true, loader }) };
  const kinds = [
    ['Photos', 'jpeg', Object.fromEntries(photos.map((path) => [basename(path), readFileSync(path)]))],
    ['Artwork and screenshots', 'png', await artwork()],
  ] as const;
  try {
    const rows: Row[] = [];
    for (const [kind, own, files] of kinds) {
      const names = Object.keys(files);
      for (const name of names) writeFileSync(join(folder, name), files[name]!);
      for (const format of [own, 'webp', 'avif']) {
        // Starts the threads and loads the codecs.
        await ask(sides, names[0]!, format, QUALITY);
        const measures: Measure[] = [];
        for (const name of names) measures.push(await measure(sides, name, format));
        rows.push(...rowsOf(`${kind} as ${format}`, measures));
      }
    }
    return rows;
  } finally {
    await sides.handler.dispose();
    rmSync(folder, { recursive: true });
  }
}
