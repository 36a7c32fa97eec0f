import { forEachEdgeRow } from '../pixels/edges.js';
import { defineOperation } from './operation.js';

export const toon = defineOperation({
  name: 'toon',
  apply(pixels) {
    const { data } = pixels;
    const posterized = Uint8Array.from({ length: 256 }, (_, c) => Math.round(Math.round(c / 25.5) * 25.5));
    forEachEdgeRow(pixels, (magnitudes, rowStart) => {
      for (let x = 0, at = rowStart; x < magnitudes.length; x++, at += 4) {
        for (let i = at; i < at + 3; i++) data[i] = magnitudes[x]! >= 0.2 ? 0 : posterized[data[i]!]!;
      }
    });
    return pixels;
  },
});
