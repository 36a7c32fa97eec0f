import { readdir, readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';

// Fonts are told by their file names: opening each one would take seconds. Of each list, the first that is there serves.
const SANS = ['arial', 'liberationsans', 'helvetica', 'dejavusans', 'notosans', 'roboto', 'freesans'];
const SERIF = ['timesnewroman', 'times', 'liberationserif', 'dejavuserif', 'notoserif', 'freeserif'];
const MONO = ['couriernew', 'cour', 'liberationmono', 'dejavusansmono', 'notosansmono', 'freemono'];
const MANY_SCRIPTS = ['dejavusans', 'arialunicode', 'segoeui', 'freeserif'];
const EAST_ASIAN = ['notosanscjk', 'msyh', 'hiraginosansgb', 'wqyzenhei', 'droidsansfallbackfull', 'ipag'];
const STYLE = /^(regular|book|bold|bd|b|z)?(italic|oblique|i)?$/;
const MAX_NAMED_FAMILIES = 16;

const plain = (name: string) => name.toLowerCase().replace(/[^a-z0-9]/g, '');

let installed: Promise<string[]> | undefined;

async function listFonts(): Promise<string[]> {
  const { WINDIR, LOCALAPPDATA } = process.env;
  const folders = [
    '/usr/share/fonts',
    '/usr/local/share/fonts',
    '/System/Library/Fonts',
    '/Library/Fonts',
    join(homedir(), '.fonts'),
    join(homedir(), '.local', 'share', 'fonts'),
    join(homedir(), 'Library', 'Fonts'),
    ...(WINDIR ? [join(WINDIR, 'Fonts')] : []),
    ...(LOCALAPPDATA ? [join(LOCALAPPDATA, 'Microsoft', 'Windows', 'Fonts')] : []),
  ];
  const lists = folders.map(async (folder) => {
    const names = await readdir(folder, { recursive: true }).catch(() => []);
    return names.filter((name) => /\.(ttf|otf|ttc)$/i.test(name)).map((name) => join(folder, name));
  });
  return (await Promise.all(lists)).flat().sort();
}

/** The machine's fonts that a drawing may need. The first is the default. The drawing's text never forms a path. */
export async function fontsFor(svg: string): Promise<Uint8Array[]> {
  installed ??= listFonts();
  const all = await installed;
  const filesOf = (family: string) =>
    all.filter((file) => {
      const name = plain(basename(file).slice(0, -4));
      return name.startsWith(family) && STYLE.test(name.slice(family.length));
    });
  const firstOf = (families: string[]) => families.map(filesOf).find((files) => files.length) ?? [];
  const named = [...svg.matchAll(/font(?:-family)?\s*[:=]([^;<>=}]{1,200})/g)].flatMap(([, list]) =>
    list!.split(/[,"']/).map(plain),
  );
  const sans = firstOf(SANS);
  const files = new Set([
    ...(sans.length ? sans : all.slice(0, 1)),
    ...(/(?<!sans-)serif/.test(svg) ? firstOf(SERIF) : []),
    ...(svg.includes('monospace') ? firstOf(MONO) : []),
    ...[...new Set(named)].filter(Boolean).slice(0, MAX_NAMED_FAMILIES).flatMap(filesOf),
    ...(/[\u0250-\uffff]|&#/.test(svg) ? firstOf(MANY_SCRIPTS) : []),
    ...(/[\u2e80-\ud7ff]/.test(svg) ? firstOf(EAST_ASIAN) : []),
  ]);
  const fonts = await Promise.all([...files].map((file) => readFile(file).catch(() => undefined)));
  return fonts.filter((font) => font !== undefined);
}
