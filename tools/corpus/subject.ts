import type { Picture } from './grid.js';

/** What an engine made of a file. */
export interface Reading {
  readonly width: number;
  readonly height: number;
  readonly grid: number[];
  /** As `info()` counts them. */
  readonly frames: number;
}

/** An engine under test, wherever it runs. */
export interface Subject {
  read(bytes: Uint8Array): Promise<Reading>;
  /** The first frame at this width, enlarged if need be. */
  atWidth(bytes: Uint8Array, width: number): Promise<Picture>;
  /** A small GIF of the file, made through the whole pipeline. */
  toGif(bytes: Uint8Array): Promise<Uint8Array>;
  close(): Promise<void>;
}
