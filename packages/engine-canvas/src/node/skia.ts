// `#skia` in a program that runs from node_modules. If Skia does not load, neither does the engine.
import * as skia from '@napi-rs/canvas';

export type Skia = typeof skia;

export async function loadSkia(): Promise<Skia> {
  return skia;
}
