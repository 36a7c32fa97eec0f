import { ImageLoadError, messageOf } from '@imageloader/imaging/errors/image-load-error.js';
import { WHITE } from '@imageloader/imaging/image/color.js';
import type { Rgba } from '@imageloader/imaging/image/types.js';
import type { BasePostprocessor } from '@imageloader/imaging/postprocess/postprocessor.js';
import { repeatedIn } from '@imageloader/imaging/postprocess/postprocessor.js';
import type { RequestFields } from '../request/fields.js';

function hex(color: Rgba | undefined): string {
  // Nearly every key has this one, and printing a number this large is slow.
  if (color === WHITE) return '#ffffffff';
  return color
    ? `#${(((color.r << 24) | (color.g << 16) | (color.b << 8) | color.a) >>> 0).toString(16)}`
    : '';
}

function postprocessorKey(postprocessor: BasePostprocessor): string | undefined {
  try {
    const key = postprocessor.getPostprocessorCacheKey();
    return key === null || key === undefined ? undefined : JSON.stringify([postprocessor.getName(), key]);
  } catch (cause) {
    throw new ImageLoadError(
      'POSTPROCESSOR_FAILED',
      `a postprocessor's name or key failed: ${messageOf(cause)}`,
      { cause },
    );
  }
}

/**
 * Everything in a request that decides its result, as text; undefined if the result must not be cached.
 * Stored keys are hashes of it, so a new field may add text only when it is not at its default.
 */
export function variantOf(request: RequestFields, engine: string): string | undefined {
  const { output, focusPoint, border } = request;
  if (output === 'info' || output === 'source') return output;
  if (repeatedIn(request.steps).length > 0) return undefined;
  let key = `${engine} ${output} ${request.width ?? ''}x${request.height ?? ''} ${request.scaleMode}`;
  if (request.scaleMode === 'focusCrop') key += `(${focusPoint.x},${focusPoint.y})`;
  if (request.pixelRatio !== 1) key += ` ratio(${request.pixelRatio})`;
  if (!request.enlarge) key += ' dontEnlarge';
  if (request.pad) key += ` pad(${hex(request.pad)})`;
  for (const step of request.steps) {
    const value = step.name === 'postprocessor' ? postprocessorKey(step.postprocessor) : (step.value ?? '');
    if (value === undefined) return undefined;
    key += ` ${step.name}(${typeof value === 'object' ? hex(value) : value})`;
  }
  if (request.square) key += ' square';
  if (request.circle) key += ' circle';
  if (request.radii) key += ` corners(${request.radii.join()}${hex(request.overlayColor)})`;
  if (border) key += ` border(${border.width}${hex(border.color)})`;
  if (output === 'bitmap')
    return request.bitmapConfig === 'RGB_565' ? `${key} rgb565(${hex(request.background)})` : key;
  if (request.dontAnimate) key += ' still';
  if (output !== 'encoded') return key;
  if (request.modernFormats && !request.format) key += ` for(${request.modernFormats.join()})`;
  return `${key} ${request.format ?? 'auto'}(${request.quality ?? ''}${hex(request.background)})`;
}
