// Prints what a page downloads, gzipped: `npm run size`.
import { BUDGET, measureChunks, totalOf } from './measure.js';
import { weighOneImage } from './one-image.js';

const chunks = await measureChunks();
console.table(chunks.toSorted((a, b) => Number(a.lazy) - Number(b.lazy) || b.bytes - a.bytes));
console.log(`${totalOf(chunks.filter(({ lazy }) => !lazy))} of ${BUDGET} bytes before lazy chunks`);

const { firstVisit, laterVisit } = await weighOneImage();
console.log(
  `One <Image> fetches ${firstVisit} bytes of script, and ${laterVisit} once its picture is stored`,
);
