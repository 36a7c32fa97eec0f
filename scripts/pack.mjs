// `npm run tarballs [-- <folder>]`: packs each package for installing elsewhere. Default: out/tarballs.
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pnpm } from './pnpm.mjs';
import { packages, root } from './workspace.mjs';

const given = process.argv[2];
const folder = given
  ? resolve(process.env.INIT_CWD ?? '', given)
  : fileURLToPath(new URL('out/tarballs', root));
mkdirSync(folder, { recursive: true });
const filters = packages.map(({ manifest }) => `--filter ${manifest.name}`).join(' ');
// pnpm, because it turns each `workspace:` range into a real one.
pnpm(`${filters} --recursive pack --pack-destination "${folder}"`, 'ignore');
console.log(`The tarballs are in ${folder}`);
