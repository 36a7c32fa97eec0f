import { ScaleMode } from '@imageloader/core';

export type Attributes = Readonly<Record<string, string>>;

/** A call on the request builder: its name, and its argument if it has one. */
export type Call = readonly [method: string, argument?: number | string];

export const PICTURES: Record<string, Attributes> = {
  Photo: { src: '/photos/8.jpg' },
  Small: { src: '/small/8.jpg' },
  Animated: { src: '/animated/8.gif', 'auto-play-animations': '' },
  Slow: { src: '/slow/8.jpg' },
  Missing: { src: '/missing.jpg' },
};

export const FILTERS: Record<string, Call> = {
  blur: ['blur', 12],
  brightness: ['brightnessFilter', 0.2],
  contrast: ['contrastFilter', 1.5],
  grayscale: ['grayscaleFilter'],
  saturation: ['saturationFilter', 1.8],
  sepia: ['sepiaFilter'],
  invert: ['invertFilter'],
  color: ['colorFilter', '#ff7a5955'],
  pixelation: ['pixelationFilter', 10],
  vignette: ['vignetteFilter'],
  swirl: ['swirlFilter'],
  sketch: ['sketchFilter'],
  toon: ['toonFilter'],
};

export const SCALES: Record<string, Attributes> = {
  centerCrop: {},
  focusCrop: { 'actual-image-scale-type': 'focusCrop', 'focus-point': '0.1 0.8' },
  ...Object.fromEntries(
    [...Object.values(ScaleMode), 'tile']
      .filter((type) => !type.endsWith('Crop'))
      .map((type) => [type, { 'actual-image-scale-type': type }]),
  ),
};

export const SHAPES: Record<string, Attributes> = {
  Rounded: { 'rounded-corner-radius': '24' },
  Square: {},
  Circle: { 'round-as-circle': '' },
  Leaf: { 'rounded-corner-radius': '72', 'round-top-right': 'false', 'round-bottom-left': 'false' },
};

export const LAYERS: Record<string, Attributes> = {
  background: { 'background-image': '/icons/checks.svg', 'background-image-scale-type': 'tile' },
  placeholder: { 'placeholder-image': '#232735' },
  'progress bar': { 'progress-bar-image': 'default' },
  spinner: { 'progress-bar-image': '/icons/spinner.svg', 'progress-bar-auto-rotate-interval': '900' },
  retry: { 'tap-to-retry': '', 'retry-image': '/icons/retry.svg' },
  failure: { 'failure-image': '/icons/broken.svg' },
  overlay: { 'overlay-image': '/icons/play.svg', 'overlay-image-scale-type': 'center' },
  pressed: { 'pressed-state-overlay-image': '#00000066' },
  border: { 'rounding-border-width': '4', 'rounding-border-color': 'white' },
  'painted corners': { 'round-with-overlay-color': '#ff9466' },
};

/** The layers that a picture's state would otherwise leave nothing to see of. */
export const LAYERS_FOR: Record<string, readonly string[]> = {
  '/slow/8.jpg': ['placeholder', 'progress bar'],
  '/missing.jpg': ['retry', 'failure'],
};
