import { type Pixels, wrapPixels } from '@imageloader/core/engine';
import type { Canvas } from '@napi-rs/canvas';
import type { Skia } from './skia.js';

export function toCanvas({ createCanvas, ImageData }: Skia, { width, height, data }: Pixels): Canvas {
  const canvas = createCanvas(width, height);
  canvas.getContext('2d').putImageData(new ImageData(data, width, height), 0, 0);
  return canvas;
}

export function toPixels(canvas: Canvas): Pixels {
  const { width, height } = canvas;
  return wrapPixels({ width, height }, canvas.getContext('2d').getImageData(0, 0, width, height).data);
}
