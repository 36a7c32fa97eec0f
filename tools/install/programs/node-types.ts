import { createWriteStream } from 'node:fs';
import { type BufferResult, ImageLoader, ScaleMode } from '@imageloader/core';
import { FakeLoader } from '@imageloader/core/testing';
import { JimpLoader } from '@imageloader/engine-jimp';
import { SharpLoader } from '@imageloader/engine-sharp';
import { createImageHandler } from '@imageloader/server';

for (const engine of [new SharpLoader(), new JimpLoader(), new FakeLoader()]) ImageLoader.init({ engine });
const request = ImageLoader.with().file('photo.jpg').scale(ScaleMode.CENTER_CROP);
export const result: BufferResult = await request.toBuffer();
request.into(createWriteStream('out.jpg'));
createImageHandler({ root: '.' });

// @ts-expect-error: this would pass if the types had not resolved.
request.blur('a lot');
