/** The luminance of sRGB's red, green and blue. */
export const LUMA = [0.2126, 0.7152, 0.0722] as const;
