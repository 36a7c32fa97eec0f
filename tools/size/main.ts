// Prints what a page downloads, gzipped: `npx tsx tools/size/main.ts`, after a build.
import { BUDGET, measureChunks, totalOf } from './measure.js';

const chunks = await measureChunks();
console.table(chunks.toSorted((a, b) => Number(a.lazy) - Number(b.lazy) || b.bytes - a.bytes));
console.log(`${totalOf(chunks.filter(({ lazy }) => !lazy))} of ${BUDGET} bytes before lazy chunks`);
