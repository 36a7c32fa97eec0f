// Loaded for the first drawing.
export { liveSvg } from './live-svg.js';
export { svgDecoder } from './svg-decoder.js';
