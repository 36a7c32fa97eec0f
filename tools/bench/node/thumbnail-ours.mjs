import { ImageLoader } from '@imageloader/core';

const [photo = '', out = ''] = process.argv.slice(2);
await ImageLoader.with().file(photo).override(400, 300).into(out);
