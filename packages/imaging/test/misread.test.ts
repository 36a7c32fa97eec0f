import { expect, test } from '@jest/globals';
import sharp from 'sharp';
import { bytesOf } from '../../codecs/test/fixtures/samples.js';
import { inspect } from '../src/formats/inspect.js';
import { wasMisread } from '../src/formats/misread.js';

const plain = () => sharp({ create: { width: 8, height: 4, channels: 3, background: 'red' } });
const turned = (orientation, format) => plain().withMetadata({ orientation }).toFormat(format).toBuffer();

function exifSegmentOf(jpeg) {
  const start = jpeg.indexOf('Exif') - 4;
  return jpeg.subarray(start, start + 2 + jpeg.readUInt16BE(start + 2));
}

const [upright, sideways] = [await turned(1, 'jpeg'), await turned(6, 'jpeg')];
const twoBlocks = Buffer.concat([upright.subarray(0, 2), exifSegmentOf(sideways), upright.subarray(2)]);

test.each([
  ['an SVG', true, bytesOf('SVG')],
  ['a JPEG whose two EXIF blocks disagree', true, twoBlocks],
  ['a TIFF whose pixels are not square', true, await plain().tiff({ xres: 8, yres: 4 }).toBuffer()],
  ['a JPEG with an orientation', false, sideways],
  ['a WebP with an orientation', false, await turned(6, 'webp')],
  ['a PNG with an orientation', false, await turned(6, 'png')],
  ['a plain TIFF', false, bytesOf('LZW TIFF')],
  ['an icon of one picture', false, bytesOf('ICO with a PNG')],
  ['an AVIF still', false, bytesOf('AVIF')],
  ['an animated GIF', false, bytesOf('animated GIF')],
])("whether version 1.0's result for %s is made again: %s", (_, expected, bytes) => {
  expect(wasMisread(bytes, inspect(bytes))).toBe(expected);
});
