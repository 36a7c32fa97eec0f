const { ImageLoader } = require('@imageloader/core');

ImageLoader.init({ cacheSizeInM: 0 });
const request = ImageLoader.with().file('photo.jpg').placeHolder('#eee', false);
request
  .override(800, 600)
  .rectRoundCorner(30)
  .blur(40)
  .into('out.png')
  .then(({ engine }) => console.log(engine));
