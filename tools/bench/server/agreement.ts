import sharp from 'sharp';

/** Two lossy encodings of one picture differ by this much once shrunk; a wrong turn or crop by far more. */
const TOLERANCE = 3;

async function difference(ours: Buffer, peer: Buffer): Promise<number> {
  const [a, b] = await Promise.all([sharp(ours).metadata(), sharp(peer).metadata()]);
  if (a.format !== b.format || a.width !== b.width || Math.abs(a.height - b.height) > 1)
    throw new Error(
      `ours is ${a.format} ${a.width}×${a.height}, the peer's ${b.format} ${b.width}×${b.height}`,
    );
  const shrunk = (file: Buffer) =>
    sharp(file).resize(128, 128, { fit: 'fill' }).removeAlpha().raw().toBuffer();
  const [left, right] = await Promise.all([shrunk(ours), shrunk(peer)]);
  return left.reduce((sum, value, i) => sum + Math.abs(value - right[i]!), 0) / left.length;
}

/** Throws unless each pair is the same picture, and otherwise says how close they are. */
export async function agreement(ours: readonly Buffer[], peer: readonly Buffer[]): Promise<string> {
  const worst = Math.max(...(await Promise.all(ours.map((file, i) => difference(file, peer[i]!)))));
  if (!(worst <= TOLERANCE)) throw new Error(`the pictures differ by a mean of ${worst} of 255`);
  const size = (files: readonly Buffer[]) =>
    Math.round(files.reduce((sum, { length }) => sum + length, 0) / files.length / 1000);
  return `Pictures agree within a mean of ${worst.toFixed(1)} of 255 at 128×128; ours average ${size(ours)} kB, the peer's ${size(peer)} kB.`;
}
