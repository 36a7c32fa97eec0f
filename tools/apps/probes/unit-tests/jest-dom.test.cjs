/** @jest-environment jsdom */
const { ImageLoader } = require('@imageloader/core');
const { FakeLoader } = require('@imageloader/core/testing');
const { CanvasLoader } = require('@imageloader/engine-canvas');
const { Image, useImage } = require('@imageloader/view/react');
const library = require('@testing-library/react');

// As the app's own start-up module does.
ImageLoader.init({ engine: new CanvasLoader() });

require('./cases.cjs')({
  ImageLoader,
  FakeLoader,
  Image,
  useImage,
  library,
  test,
  expect,
  beforeEach,
  afterEach,
  mock: jest,
});
