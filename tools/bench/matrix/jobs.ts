// The jobs of the matrix, each as our call and as the fastest plain sharp call that gives the same picture.
import type { ImageLoaderInstance, Size } from '@imageloader/core';
import type { Sharp } from 'sharp';

type Builder = ReturnType<ImageLoaderInstance['with']>;

/** What plain sharp is told of a source, at no cost to its time. The size is as stored. */
export interface Known extends Size {
  readonly format: string;
  readonly turned: boolean;
}

interface Job {
  readonly title: string;
  ours(request: Builder, source: Known): Builder;
  plain(image: Sharp, source: Known): Sharp;
}

const LUMA: [number, number, number] = [0.2126, 0.7152, 0.0722];

/** Made once, as an app would. */
const CIRCLE = {
  raw: { width: 128, height: 128, channels: 4 },
  input: Buffer.from(
    Uint8ClampedArray.from({ length: 128 * 128 * 4 }, (_, i) => {
      const fromCentre = Math.hypot(((i >> 2) % 128) - 63.5, (i >> 9) - 63.5);
      return 255 * (64.5 - fromCentre);
    }),
  ),
} as const;

// sharp gives up shrinking on load if extract() comes before resize(), or after autoOrient().

/** As fast as `fit: 'cover'`, which takes an odd pixel off the other side. */
function middleSquare(image: Sharp, source: Known, side: number): Sharp {
  const long = Math.round((side * source.width) / source.height);
  const [width, height] = source.turned ? [side, long] : [long, side];
  return image
    .resize(width, height, { fit: 'fill' })
    .extract({ left: (width - side) >> 1, top: (height - side) >> 1, width: side, height: side })
    .autoOrient();
}

/** 400×300, upright, or less: libvips would move a picture that it enlarges by half a pixel. */
function cropSize({ width, turned }: Known): [number, number] {
  const long = Math.min(400, width / 2);
  return turned ? [0.75 * long, long] : [long, 0.75 * long];
}

function middleHalf(image: Sharp, source: Known): Sharp {
  const { format, ...size } = source;
  const [width, height] = cropSize(source);
  if (['jpeg', 'webp', 'svg'].includes(format))
    return image
      .resize(2 * width, 2 * height, { fit: 'fill' })
      .extract({ left: width / 2, top: height / 2, width, height })
      .autoOrient();
  const half = { width: size.width / 2, height: size.height / 2 };
  return image
    .extract({ left: half.width / 2, top: half.height / 2, ...half })
    .resize(width, height, { fit: 'fill' });
}

export const JOBS = {
  fit: {
    title: 'Fit',
    ours: (request) => request.override(400, 300),
    plain: (image) => image.autoOrient().resize(400, 300, { fit: 'inside' }),
  },
  cover: {
    title: 'Cover',
    ours: (request) => request.override(256, 256).scale('centerCrop'),
    plain: (image, source) => middleSquare(image, source, 256),
  },
  avatar: {
    title: 'Avatar',
    ours: (request) => request.override(128, 128).scale('centerCrop').asCircle(),
    plain: (image, source) =>
      middleSquare(image, source, 128).composite([
        { ...CIRCLE, tile: true, gravity: 'northwest', blend: 'dest-in' },
      ]),
  },
  grey: {
    title: 'Grey',
    ours: (request) => request.override(400, 400).grayscaleFilter(),
    // greyscale() works before the resize, and with another formula.
    plain: (image) => image.autoOrient().resize(400, 400, { fit: 'inside' }).recomb([LUMA, LUMA, LUMA]),
  },
  crop: {
    title: 'Crop',
    ours: (request, source) =>
      request
        .crop({ x: 25, y: 25, width: 50, height: 50, unit: '%' })
        .override(...cropSize(source))
        .scale('fitXY'),
    plain: middleHalf,
  },
} satisfies Record<string, Job>;

export type JobName = keyof typeof JOBS;

/** One cell's work, as a side's process gets it. */
export interface Cell {
  readonly path: string;
  readonly source: Known;
  readonly job: JobName;
}
