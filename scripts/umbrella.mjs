// Gathers the built packages under dist/, as the one package `imageloader` that an install from git gives.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packages, root } from './workspace.mjs';

const dist = fileURLToPath(new URL('dist', root));
rmSync(dist, { recursive: true, force: true });

for (const { folder, path, manifest } of packages) {
  // The engines' copies of the codecs are left out: here they share one.
  const filter = (/** @type {string} */ from) =>
    from !== join(path, 'dist', 'codecs') && !from.endsWith('.tsbuildinfo');
  for (const name of manifest.files) {
    if (!name.startsWith('!'))
      cpSync(join(path, name), join(dist, folder, name), { recursive: true, filter });
  }
}

for (const name of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
  if (!/\.(c?js|d\.c?ts)$/.test(name)) continue;
  const code = readFileSync(join(dist, name), 'utf8')
    .replace(/(["'`])@imageloader\/core\b/g, '$1imageloader')
    .replace(/(["'`])@imageloader\//g, '$1imageloader/')
    .replace(/"\.\.?\/codecs\/(index|browser)\.c?js"/g, '"imageloader/codecs"')
    .replace(/"\.\.?\/codecs\/(browser-)?internal\.c?js"/g, '"imageloader/codecs/internal"');
  writeFileSync(join(dist, name), code);
}
