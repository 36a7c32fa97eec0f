// The types of the prebuilt module.
export * from '@imageloader/core';
export { CanvasLoader } from './index.js';
