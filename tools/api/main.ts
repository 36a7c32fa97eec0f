// `npm run api` rewrites the reports in api/. With --check it fails instead if any is out of date.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { packages, root } from '../../scripts/workspace.mjs';

const check = process.argv.includes('--check');
const reportFolder = fileURLToPath(new URL('api', root));
mkdirSync(reportFolder, { recursive: true });

const entries = packages.flatMap(({ folder, path, manifest }) =>
  Object.entries<{ types?: string }>(manifest.exports).flatMap(([subpath, { types }]) =>
    types && subpath !== './internal'
      ? [{ path, name: folder + subpath.slice(1).replace('/', '.'), types: join(path, types) }]
      : [],
  ),
);

const quiet = { logLevel: ExtractorLogLevel.None };
const compilerOptions = {
  target: 'es2023',
  module: 'nodenext',
  types: ['node'],
  lib: ['es2023', 'dom', 'esnext.disposable'],
  skipLibCheck: true,
  strict: true,
};

function configFor({ path, name, types }: (typeof entries)[number]): ExtractorConfig {
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(path, 'package.json'),
    configObject: {
      projectFolder: path,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: entries.map((entry) => entry.types) } },
      apiReport: {
        enabled: true,
        reportFolder,
        reportFileName: name,
        reportTempFolder: fileURLToPath(new URL('out/api', root)),
        // A type that is not exported by name can still break a program.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: quiet }, tsdocMessageReporting: { default: quiet } },
    },
  });
}

const compilerState = CompilerState.create(configFor(entries[0]!));
const stale = entries.filter(
  (entry) =>
    !Extractor.invoke(configFor(entry), { localBuild: !check, compilerState, printApiReportDiff: check })
      .succeeded,
);
if (stale.length > 0) {
  console.error(
    `The API of ${stale.map(({ name }) => name).join(', ')} has changed. If no program can break by it, run \`npm run api\` and commit the reports.`,
  );
  process.exitCode = 1;
} else console.log(`${entries.length} API reports are up to date.`);

for (const { name } of entries) {
  if (!readFileSync(join(reportFolder, `${name}.api.md`), 'utf8').includes('(undocumented)')) continue;
  console.error(`api/${name}.api.md marks something as undocumented. Give it a doc comment.`);
  process.exitCode = 1;
}
