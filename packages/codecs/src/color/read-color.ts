import type { DecodedImage, EncodedImage, FrameStream, Pixels } from '@imageloader/core/engine';
import { declaredColor } from './declared.js';
import { conversionFrom } from './rgb-space.js';
import { profileModel, simpleProfile } from './simple-profile.js';

/** How a file's colours are to be read. */
export interface ColorReading {
  /**
   * What defines them: nothing but sRGB, an ICC profile, tags for primaries and tone curve, or
   * the four inks with or without a profile.
   */
  readonly kind: 'srgb' | 'profile' | 'tags' | 'cmyk-profile' | 'cmyk';
  /** Converts RGB or grey pixels as they are stored, in place. Present for `'profile'` and `'tags'`. */
  readonly toSrgb?: (pixels: Pixels) => Pixels | Promise<Pixels>;
}

export async function readColor(image: EncodedImage): Promise<ColorReading> {
  const { profile, space, cmyk } = await declaredColor(image);
  const model = profile && profileModel(profile);
  if (cmyk) return { kind: model === 'CMYK' ? 'cmyk-profile' : 'cmyk' };
  if (profile && model !== 'RGB ' && model !== 'GRAY') return { kind: 'srgb' };
  const simple = profile ? simpleProfile(profile) : space;
  if (profile && !simple) return { kind: 'profile', toSrgb: throughLittleCms(profile) };
  const toSrgb = simple && conversionFrom(simple);
  return toSrgb ? { kind: profile ? 'profile' : 'tags', toSrgb } : { kind: 'srgb' };
}

function throughLittleCms(profile: Uint8Array): (pixels: Pixels) => Promise<Pixels> {
  let conversion: Promise<((pixels: Pixels) => Pixels) | undefined> | undefined;
  return async (pixels) => {
    conversion ??= import('./little-cms.js').then(({ profileConversion }) => profileConversion(profile));
    return (await conversion)?.(pixels) ?? pixels;
  };
}

/** Frames as they are stored, with the turn and the colour conversion that their file asks for. */
export async function asStored(image: EncodedImage, frames: FrameStream): Promise<DecodedImage> {
  const { toSrgb } = await readColor(image);
  return { ...frames, orientation: image.header.orientation, toSrgb };
}
