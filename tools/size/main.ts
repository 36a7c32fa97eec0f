// Prints what a page downloads, gzipped: `npm run size`.
import { BUDGET, measureChunks, totalOf } from './measure.js';
import { weighOneImage, weighOneView } from './one-image.js';

const chunks = await measureChunks();
console.table(chunks.toSorted((a, b) => Number(a.lazy) - Number(b.lazy) || b.bytes - a.bytes));
console.log(`${totalOf(chunks.filter(({ lazy }) => !lazy))} of ${BUDGET} bytes before lazy chunks`);

for (const [name, weigh] of Object.entries({ '<image-view>': weighOneView, '<Image>': weighOneImage })) {
  const { firstVisit, laterVisit } = await weigh();
  console.log(
    `One ${name} fetches ${firstVisit} bytes of script, and ${laterVisit} once its picture is stored`,
  );
}
