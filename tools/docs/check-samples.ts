// Type-checks each ts and tsx block of the manual, as a module of its own, against the built declarations.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { root, tsc } from '../../scripts/workspace.mjs';
import { exampleFileOf, pages } from './markdown.js';

// Under examples/, where the packages and React resolve as they do in an app.
const folder = fileURLToPath(new URL('examples/out/samples', root));
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

let count = 0;
for (const { path, text } of pages) {
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(tsx?)\n(.*?)^```/gms)) {
    // A file of an example app is checked by that app's build, among its neighbours.
    if (exampleFileOf(code!) === code) continue;
    const name = `${relative(fileURLToPath(root), path).replace(/\W/g, '_')}_${++count}.${language}`;
    // Blank lines first, so that an error's line number is the page's.
    const blank = '\n'.repeat(text.slice(0, index).split('\n').length);
    writeFileSync(join(folder, name), `${blank}${code}\nexport {};\n`);
  }
}
const compilerOptions = {
  target: 'esnext',
  module: 'nodenext',
  jsx: 'react-jsx',
  types: ['node'],
  strict: true,
  noEmit: true,
  skipLibCheck: true,
};
writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
process.exitCode =
  count === 0
    ? 1
    : (spawnSync(process.execPath, [tsc, '--project', folder], { stdio: 'inherit' }).status ?? 1);
console.log(`${count} code samples checked.`);
