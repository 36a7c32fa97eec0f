import type { RequestBuilder } from '@imageloader/core';

/** Every filter and shape, each under the call that makes it. */
export const OPERATIONS: Readonly<Record<string, (request: RequestBuilder) => RequestBuilder>> = {
  'no filter': (request) => request,
  'blur(10)': (request) => request.blur(10),
  'brightnessFilter(0.25)': (request) => request.brightnessFilter(0.25),
  'contrastFilter(1.8)': (request) => request.contrastFilter(1.8),
  'grayscaleFilter()': (request) => request.grayscaleFilter(),
  'sepiaFilter()': (request) => request.sepiaFilter(),
  'invertFilter()': (request) => request.invertFilter(),
  "colorFilter('#00c8a066')": (request) => request.colorFilter('#00c8a066'),
  'pixelationFilter(10)': (request) => request.pixelationFilter(10),
  'vignetteFilter()': (request) => request.vignetteFilter(),
  'swirlFilter()': (request) => request.swirlFilter(),
  'sketchFilter()': (request) => request.sketchFilter(),
  'toonFilter()': (request) => request.toonFilter(),
  'asCircle()': (request) => request.asCircle(),
  'asSquare()': (request) => request.asSquare(),
  'rectRoundCorner(30)': (request) => request.rectRoundCorner(30),
  'rectRoundCorner([60, 0, 60, 0])': (request) => request.rectRoundCorner([60, 0, 60, 0]),
  "rectRoundCorner(30, 'white')": (request) => request.rectRoundCorner(30, 'white'),
  "override(150, 150).pad('teal')": (request) => request.override(150, 150).pad('teal'),
  "asCircle().border(6, 'gold')": (request) => request.asCircle().border(6, 'gold'),
};
