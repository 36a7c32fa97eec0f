import { D65, type Declared } from './declared.js';
import { fromChromaticities } from './matrix.js';
import { type Curve, type RgbSpace, SRGB_TO_XYZ, srgbCurve } from './rgb-space.js';

const P3 = [0.68, 0.32, 0.265, 0.69, 0.15, 0.06];
const SMPTE_C = [...D65, 0.63, 0.34, 0.31, 0.595, 0.155, 0.07];

/** By their numbers in ITU-T H.273: the x and y of white, red, green and blue. */
const PRIMARIES: Record<number, number[]> = {
  4: [0.31, 0.316, 0.67, 0.33, 0.21, 0.71, 0.14, 0.08],
  5: [...D65, 0.64, 0.33, 0.29, 0.6, 0.15, 0.06],
  6: SMPTE_C,
  7: SMPTE_C,
  9: [...D65, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046],
  11: [0.314, 0.351, ...P3],
  12: [...D65, ...P3],
};

/** The brightness of paper white in HDR, in nits. */
const HDR_WHITE = 203;

/** Keeps shadows and midtones, and rolls everything brighter off towards white. */
const toneMapped = (light: number) => (light < 0.5 ? light : 1 - 0.25 / light);

function perceptualQuantizer(v: number): number {
  const p = v ** (1 / 78.84375);
  const nits = 10_000 * (Math.max(p - 0.8359375, 0) / (18.8515625 - 18.6875 * p)) ** (1 / 0.1593017578125);
  return toneMapped(nits / HDR_WHITE);
}

function hybridLogGamma(v: number): number {
  const scene = v <= 0.5 ? (v * v) / 3 : (Math.exp((v - 0.55991073) / 0.17883277) + 0.28466892) / 12;
  return toneMapped((1000 * scene ** 1.2) / HDR_WHITE);
}

const TRANSFERS: Record<number, Curve> = {
  4: (v) => v ** 2.2,
  5: (v) => v ** 2.8,
  8: (v) => v,
  16: perceptualQuantizer,
  18: hybridLogGamma,
};

/** The space that a file's tags name. Numbers that are unknown mean sRGB. */
export function taggedSpace({
  codePoints: [primaries, transfer] = [1, 13],
  exponent,
  chromaticities,
}: Declared): RgbSpace {
  const curve: Curve = exponent ? (v) => v ** exponent : (TRANSFERS[transfer] ?? srgbCurve);
  const xy = chromaticities ?? PRIMARIES[primaries];
  return { curves: [curve, curve, curve], toXyz: xy ? fromChromaticities(xy) : SRGB_TO_XYZ };
}
