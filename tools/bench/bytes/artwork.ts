import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';

const CASES = fileURLToPath(new URL('../../../../shared/cases/', import.meta.url));
const REAL = [
  'bytes/dialog-screenshot.png',
  'bytes/palette-screenshot.png',
  'svg/drawio-flowchart.expected.png',
  'svg/embedded-screenshot.expected.png',
];

const times = (count: number, part: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => part(n)).join('');
const drawn = (body: string) =>
  sharp(Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="1280" height="800">${body}</svg>`))
    .png()
    .toBuffer();

/** PNG files by name: a chart, a logo with a gradient, and real screenshots where the field cases are at hand. */
export async function artwork(): Promise<Record<string, Buffer>> {
  const lines = times(9, (n) => `<path d="M60 ${40 + n * 90}H1240" stroke="#ccc" stroke-width="2"/>`);
  const bars = times(24, (n) => {
    const height = 120 + ((n * 173) % 560);
    const color = ['#2463eb', '#e11d48', '#f59e0b'][n % 3];
    return `<rect x="${80 + n * 48}" y="${760 - height}" width="36" height="${height}" fill="${color}"/>`;
  });
  const gradient = `<linearGradient id="g" x2="0" y2="1"><stop stop-color="#f60"/><stop offset="1" stop-color="#c09"/></linearGradient>`;
  const rings = times(
    5,
    (n) => `<circle cx="640" cy="400" r="${60 + n * 60}" fill="none" stroke="#fff" stroke-width="18"/>`,
  );
  const real = REAL.filter((path) => existsSync(CASES + path));
  return {
    'chart.png': await drawn(`<rect width="1280" height="800" fill="#fff"/>${lines}${bars}`),
    'logo.png': await drawn(
      `${gradient}<rect x="260" y="20" width="760" height="760" rx="160" fill="url(#g)"/>${rings}`,
    ),
    ...Object.fromEntries(
      real.map((path) => [path.replace(/.*\/|\.expected/g, ''), readFileSync(CASES + path)]),
    ),
  };
}
