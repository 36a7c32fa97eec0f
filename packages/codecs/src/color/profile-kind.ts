import type { EncodedImage } from '@imageloader/core/engine';
import { declaredColor, profileModel } from './declared.js';
import { isSrgb } from './rgb-space.js';
import { simpleProfile } from './simple-profile.js';

/**
 * For a library that applies profiles itself: whether a file's RGB profile is sRGB in all but name, as most are.
 * Undefined for a file with no RGB profile, or a compressed one.
 */
export function rgbProfileKind(image: EncodedImage): 'srgb' | 'other' | undefined {
  const { profile } = declaredColor(image);
  if (!profile || profileModel(profile) !== 'RGB ') return undefined;
  const space = simpleProfile(profile);
  return space && isSrgb(space) ? 'srgb' : 'other';
}
