/** The functions of loops.wat. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  mapChannels(at: number, end: number): void;
  mapGrey(at: number, end: number): void;
  mixRows(at: number, end: number, below: number, share: number): void;
  addRow(at: number, end: number, sums: number, weight: number): void;
  sumOpaqueRows(at: number, end: number, sums: number, taps: number, tapsEnd: number): number;
  writeRow(at: number, end: number, taps: number): void;
}

/** The loops and their memory. That never grows, so a picture passes through it a row at a time. */
export interface Instance extends Exports {
  readonly ints: Int32Array;
  readonly floats: Float32Array;
}

/** Undefined under `node --jitless`, on a CPU without SIMD, and with too little address space. */
export function instantiate(base64: string): Instance | undefined {
  try {
    const module = new WebAssembly.Module(Buffer.from(base64, 'base64'));
    const exports = new WebAssembly.Instance(module).exports as unknown as Exports;
    const { buffer } = exports.memory;
    return { ...exports, ints: new Int32Array(buffer), floats: new Float32Array(buffer) };
  } catch {
    return undefined;
  }
}
