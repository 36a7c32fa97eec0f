import { ImageLoader } from '@imageloader/core';
import { FakeLoader } from '@imageloader/core/testing';
import { CanvasLoader } from '@imageloader/engine-canvas';
import { Image, useImage } from '@imageloader/view/react';
import * as library from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import addCases from './cases.cjs';

// As the app's own start-up module does.
ImageLoader.init({ engine: new CanvasLoader() });

addCases({
  ImageLoader,
  FakeLoader,
  Image,
  useImage,
  library,
  test,
  expect,
  beforeEach,
  afterEach,
  mock: vi,
});
