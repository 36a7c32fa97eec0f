import { expect, test } from '@jest/globals';
import { packRgb } from '../src/pack-rgb.js';

test.each([1, 2, 3, 4, 5, 9])(
  '%i opaque pixels are packed into three bytes each, and none if the last is not opaque',
  (width) => {
    const data = Uint8ClampedArray.from({ length: width * 4 }, (_, i) => (i % 4 === 3 ? 255 : 200 + i));
    expect([...packRgb({ width, height: 1, data })]).toEqual([...data].filter((_, i) => i % 4 !== 3));
    data[width * 4 - 1] = 254;
    expect(packRgb({ width, height: 1, data })).toBeUndefined();
  },
);
