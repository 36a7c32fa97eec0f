'use client';

import './view/define.js';

export { Image } from './react/image.js';
export type { ImageProps } from './react/props.js';
export { type ImageState, type UseImageOptions, useImage } from './react/use-image.js';
