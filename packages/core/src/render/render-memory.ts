import { isLargeJpeg, isSingleScan, LARGE_JPEG } from '@imageloader/imaging/formats/large-jpeg.js';
import type { EncodedImage } from '@imageloader/imaging/image/types.js';
import type { Catalog } from '@imageloader/imaging/plan/catalog.js';
import type { Plan } from '@imageloader/imaging/plan/plan.js';
import type { Renderer } from '@imageloader/imaging/render/renderer.js';
import { appOperationsIn } from '@imageloader/imaging/render/with-operations.js';

function sourcePixels(image: EncodedImage, { geometry }: Plan, renderer: Renderer): number {
  const { header, bytes } = image;
  // A drawing is made at the result's size, whatever size it declares.
  if (header.format === 'svg') return geometry.crop.width * geometry.crop.height;
  const pixels = header.width * header.height;
  if (renderer.features?.includes(LARGE_JPEG) && isLargeJpeg(image, geometry.scaled)) return pixels / 4;
  const isThumbnail = 16 * geometry.scaled.width * geometry.scaled.height <= pixels;
  const shrinks = renderer.shrinksJpeg && header.format === 'jpeg' && isThumbnail && isSingleScan(bytes);
  return shrinks ? pixels / 4 : pixels;
}

/** The bytes that a render counts against `concurrency.decodeMemoryInM`. */
export function renderMemory(image: EncodedImage, plan: Plan, renderer: Renderer, catalog: Catalog): number {
  const streams =
    !plan.goal &&
    plan.output.kind === 'encoded' &&
    !plan.steps.some((step) => appOperationsIn(step, catalog.operations).length > 0);
  const resultPixels = plan.width * plan.height * (streams ? 1 : plan.frames);
  return renderer.memoryFor?.(image.header, plan) ?? 4 * (sourcePixels(image, plan, renderer) + resultPixels);
}
