import { ImageLoader } from '@imageloader/core';

ImageLoader.init({ cacheSizeInM: 0 });
const request = ImageLoader.with().file('photo.jpg').placeHolder('#eee', false);
const { engine } = await request.override(800, 600).rectRoundCorner(30).blur(40).into('out.png');
console.log(engine);
