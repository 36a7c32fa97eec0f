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
  /** A small GIF of the file, made through the whole pipeline. */
  toGif(bytes: Uint8Array): Promise<Uint8Array>;
  close(): Promise<void>;
}
