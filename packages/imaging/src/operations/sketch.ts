import { forEachEdgeRow } from '../pixels/edges.js';
import { defineOperation } from './operation.js';

export const sketch = defineOperation({
  name: 'sketch',
  apply(pixels) {
    const { data } = pixels;
    forEachEdgeRow(pixels, (magnitudes, rowStart) => {
      for (let x = 0, at = rowStart; x < magnitudes.length; x++, at += 4) {
        const grey = (1 - magnitudes[x]!) * 255;
        data[at] = grey;
        data[at + 1] = grey;
        data[at + 2] = grey;
      }
    });
    return pixels;
  },
});
