// The requests whose entries are in v1/. Never change one: it stands for what users have on disk.
import { BasePostprocessor, ContainerModule, TYPES } from '@imageloader/core';

class Stamp extends BasePostprocessor {
  getName = () => 'stamp';
  getPostprocessorCacheKey = () => '1';
  process = (bitmap) => bitmap.setPixel(0, 0, 0xff00ff00);
}

const url = (name) => `https://example.com/${name}?v=1`;

export const clockAt = (time) =>
  new ContainerModule(({ rebind }) => void rebind(TYPES.Clock).toConstantValue({ now: () => time }));

export const WRITTEN_AT = Date.UTC(2026, 0, 1);

export const requests = {
  file: (r) => r.url(url('photo')).override(12).toBuffer(),
  everyStep: (r) =>
    r
      .url(url('photo'))
      .override(10, 14)
      .scale('focusCrop')
      .focusPoint(0.2, 0.7)
      .pad('navy')
      .dontEnlarge()
      .pixelRatio(2)
      .blur(1)
      .brightnessFilter(0.1)
      .contrastFilter(1.2)
      .colorFilter('#ff000040')
      .pixelationFilter(2)
      .vignetteFilter()
      .swirlFilter()
      .sepiaFilter()
      .grayscaleFilter()
      .invertFilter()
      .toonFilter()
      .sketchFilter()
      .asSquare()
      .rectRoundCorner([1, 2, 3, 4], 'red')
      .border(1, 'blue')
      .background('black')
      .dontAnimate()
      .format('webp', { quality: 60 })
      .toBuffer(),
  bitmap: (r) => r.url(url('photo')).override(8).asCircle().asBitmap(),
  rgb565: (r) => r.url(url('photo')).override(8).bitmapConfig('RGB_565').asBitmap(),
  info: (r) => r.url(url('photo')).info(),
  postprocessed: (r) => r.url(url('moving')).postprocessor(new Stamp()).toBuffer(),
  scoped: (r) =>
    r
      .url(url('photo'))
      .scope('ann')
      .header('authorization', 'a')
      .header('accept-language', 'de')
      .override(4)
      .toBuffer(),
  credentials: (r) =>
    r.url(url('photo')).header('authorization', 'a').ignoreCertificateVerify(true).override(4).toBuffer(),
  cacheKey: (r) => r.url(url('photo')).cacheKey('photo 7').override(4).toBuffer(),
  dataUrl: (r) =>
    r
      .url('data:image/gif;base64,R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=')
      .override(3)
      .format('png')
      .toBuffer(),
};

/** Work that is not stored, but can be done from what is. */
export const newWork = {
  fromSource: (r) => r.url(url('photo')).override(5).toBuffer(),
  fromFrames: (r) => r.url(url('moving')).postprocessor(new Stamp()).invertFilter().toBuffer(),
};

export const describeResult = ({ width, height, format, frames, data }) => ({
  width,
  height,
  format,
  frames,
  data: data && Buffer.from(data).toString('base64'),
});
