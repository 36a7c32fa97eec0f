import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BasePostprocessor, ImageLoader } from '@imageloader/core';
import { afterAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import sharp from 'sharp';
import { exifTool, hasExifTool, tagsIn } from '../../../../test-support/exiftool.js';
import { tempFolder } from '../../../../test-support/folders.js';
import { ENGINES, failureOf } from '../engines/engines.js';
import { heic } from '../fixtures/heic.js';
import { animation, photo, rgbaOf } from './pictures.js';

const folder = tempFolder();
const saved = (name, bytes) => {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
};

const CREDITS = { artist: 'Zoë Example', copyright: '© 2024 Zoë <Example> & Co' };
const FIELDS = { takenAt: '2024-05-17T09:30:00+02:00', make: 'Acme', model: 'Box 2', ...CREDITS };
const GPS = { latitude: expect.closeTo(-33.8568, 5), longitude: expect.closeTo(-70.6483, 5) };
const TAGS = [
  ...[
    '-EXIF:Make=Acme',
    '-EXIF:Model=Box 2',
    `-EXIF:Artist=${CREDITS.artist}`,
    `-EXIF:Copyright=${CREDITS.copyright}`,
  ],
  ...['-EXIF:DateTimeOriginal=2024:05:17 09:30:00', '-OffsetTimeOriginal=+02:00', '-EXIF:ISO=200'],
  ...[
    '-GPS:GPSLatitude=33.8568',
    '-GPS:GPSLatitudeRef=S',
    '-GPS:GPSLongitude=70.6483',
    '-GPS:GPSLongitudeRef=W',
  ],
];
const plain = (format) => photo(96, 64).toFormat(format).toBuffer();
const reader = ImageLoader.create({ engine: 'sharp', cacheSizeInM: 0, memoryCacheSizeInM: 0 });
const from = (bytes) => reader.with().bytes(bytes);
const warnings = [];
reader.on('warning', ({ message }) => warnings.push(message));
afterAll(() => reader.dispose());

(hasExifTool ? describe : describe.skip)('with files that ExifTool wrote', () => {
  test.each(['jpeg', 'png', 'webp', 'avif', 'tiff', 'heic'])('metadata() reads a %s', async (format) => {
    const file = exifTool(format === 'heic' ? heic() : await plain(format), ...TAGS);
    expect(await from(file).metadata()).toEqual({ ...FIELDS, gps: GPS });
  });

  test.each([
    ['XMP', 'webp', ['-XMP:Creator=Zoë', '-XMP:Creator=Ann', '-XMP:Rights=© Zoë']],
    ['IPTC', 'jpeg', ['-IPTC:By-line=Zoë', '-IPTC:By-line=Ann', '-IPTC:CopyrightNotice=© Zoë']],
    ["a PNG's texts", 'png', ['-PNG:Author=Zoë; Ann', '-PNG:Copyright=© Zoë']],
    ['Latin-1 EXIF', 'jpeg', ['-charset', 'exif=latin', '-EXIF:Artist=Zoë; Ann', '-EXIF:Copyright=© Zoë']],
  ])('credits in %s are read and kept', async (_, format, tags) => {
    const file = exifTool(await plain(format), ...tags);
    const { data } = await from(file).format('jpeg').keepMetadata('copyright').toBuffer();
    const credits = { artist: 'Zoë; Ann', copyright: '© Zoë' };
    expect([await from(file).metadata(), await from(data).metadata()]).toEqual([credits, credits]);
  });

  let camera: Promise<{ file: Buffer; preview: Buffer }>;
  /** A photo held upright, with its position and a preview of itself in every place that cameras use. */
  async function makeCameraFile() {
    const preview = await photo(24, 16).jpeg().toBuffer();
    const path = saved('preview.jpg', preview);
    const noted = exifTool(
      await plain('jpeg'),
      ...TAGS,
      ...['-IFD0:Orientation#=6', '-XMP-tiff:Orientation#=6', '-ExifImageWidth=96', '-ExifImageHeight=64'],
      ...[
        '-XMP:Title=Harbour',
        '-XMP:Creator=Zoë Example',
        '-XMP:GPSLatitude=33.8568 S',
        '-XMP:City=Santiago',
      ],
      ...[
        `-IFD1:ThumbnailImage<=${path}`,
        `-XMP-xmp:ThumbnailImage<=${path}`,
        `-XMP-GImage:ImageData<=${path}`,
      ],
      ...['-ExifByteOrder=MM', `-ExifIFD:UserComment=${'~'.repeat(preview.length)}`],
    );
    // ExifTool creates no maker note, so a comment is filled with the preview and renumbered as one.
    preview.copy(noted, noted.indexOf('~'.repeat(preview.length)));
    noted.writeUInt16BE(0x927c, noted.indexOf(Buffer.of(0x92, 0x86, 0, 7)));
    const index = Buffer.from('\xff\xe2\x00\x0eMPF\0MM\0*\0\0\0\0', 'latin1');
    const tables = noted.lastIndexOf(Buffer.of(0xff, 0xdb, 0, 0x43, 0));
    return {
      preview,
      file: Buffer.concat([noted.subarray(0, tables), index, noted.subarray(tables), preview]),
    };
  }
  const cameraFile = () => (camera ??= makeCameraFile());

  test.each(ENGINES)('%s keeps what is asked for in each format, and no preview', async (engine) => {
    const { file, preview } = await cameraFile();
    const cases = ['jpeg', 'png', 'webp'].flatMap((format) =>
      ['copyright', 'all', undefined].map((what) => ({ format, what })),
    );
    const loader = ImageLoader.create({ engine, cacheSizeInM: 0 });
    const results = [];
    for (const { format, what } of cases) {
      const request = loader.with().bytes(file).override(40, 30).scale('centerCrop').format(format);
      results.push((await (what ? request.keepMetadata(what) : request).toBuffer()).data);
    }
    await loader.dispose();
    const found = tagsIn(results.map((data, i) => saved(`${engine}-${i}.${cases[i].format}`, data)));
    for (const [i, { what }] of cases.entries()) {
      const [tags, data] = [found[i], results[i]];
      const named = (pattern) => Object.keys(tags).filter((name) => pattern.test(name));
      expect(named(/Thumbnail|Preview|MakerNote|MPF|GImage|Error/)).toEqual([]);
      expect(data.includes(preview.subarray(-60)) || data.includes('/9j/')).toBe(false);
      expect(await rgbaOf(data)).toEqual(await rgbaOf(results[i - (i % 3) + 2]));
      if (what !== 'all') expect(named(/GPS|City|Make|Title|DateTimeOriginal|Orientation/)).toEqual([]);
      if (!what) expect(named(/^(IFD0|XMP)/)).toEqual([]);
      else
        expect(tags).toMatchObject({
          'IFD0:Artist': CREDITS.artist,
          'IFD0:Copyright': CREDITS.copyright,
          'XMP-dc:Creator': CREDITS.artist,
        });
      if (what !== 'all') continue;
      expect(named(/Orientation/)).toEqual(['IFD0:Orientation']);
      expect(tags).toMatchObject({
        'IFD0:Orientation': 1,
        'ExifIFD:ISO': 200,
        'ExifIFD:ExifImageWidth': 40,
        'ExifIFD:ExifImageHeight': 30,
        'GPS:GPSLatitude': 33.8568,
        'XMP-dc:Title': 'Harbour',
        'XMP-photoshop:City': 'Santiago',
      });
    }
  });

  test('metadata counts towards maxFileSize(), and outlives a postprocessor', async () => {
    class Nothing extends BasePostprocessor {
      process() {}
    }
    const { file } = await cameraFile();
    const request = from(file).postprocessor(new Nothing()).keepMetadata('all');
    const { data } = await request.clone().maxFileSize(2200).toBuffer();
    expect(data.length).toBeLessThanOrEqual(2200);
    expect(await from(data).metadata()).toEqual({ ...FIELDS, gps: GPS });
    expect((await failureOf(request.maxFileSize(300).toBuffer())).code).toBe('LIMIT_EXCEEDED');
  });

  test('an animated or a transparent WebP stays so, and an AVIF becomes a format that carries metadata', async () => {
    const kept = async (request) =>
      sharp((await request.keepMetadata('copyright').toBuffer()).data).metadata();
    const exif = expect.anything();
    expect(await kept(from(exifTool(await animation(2, 32, 24), ...TAGS)))).toMatchObject({ pages: 2, exif });
    const round = from((await cameraFile()).file)
      .asCircle()
      .format('webp', { lossless: true });
    expect(await kept(round)).toMatchObject({ hasAlpha: true, exif });
    expect(await kept(from(exifTool(await plain('avif'), ...TAGS)))).toMatchObject({ format: 'jpeg', exif });
  });
});

const tagged = await photo(48, 32)
  .withExif({ IFD0: { Make: 'Acme', Copyright: 'Acme' } })
  .withXmp(
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"/></x:xmpmeta>',
  )
  .jpeg()
  .toBuffer();
const exifAt = tagged.indexOf('Exif') + 6;

test('a file with no metadata, or with damaged metadata, gives no fields and keeps none', async () => {
  const damaged = Buffer.from(tagged).fill(0x7f, exifAt + 4, exifAt + 8);
  expect(await from(tagged).metadata()).toEqual({ make: 'Acme', copyright: 'Acme' });
  expect([await from(await plain('gif')).metadata(), await from(damaged).metadata()]).toEqual([{}, {}]);
  expect((await from(damaged).keepMetadata('all').toBuffer()).data.includes('Acme')).toBe(false);
  expect(warnings).toEqual([expect.stringContaining('its EXIF cannot be read')]);
});

test('no change to the bytes of the metadata fails a load', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(150), fc.nat(255)), { minLength: 1, maxLength: 8 }),
      async (changes) => {
        const file = Buffer.from(tagged);
        for (const [at, value] of changes) file[exifAt + at] = value;
        await from(file).metadata();
        const { data, width } = await from(file).keepMetadata('all').toBuffer();
        expect((await sharp(data).metadata()).width).toBe(width);
      },
    ),
    { seed: 14, numRuns: 40 },
  ));

test('results that keep different metadata are cached apart', async () => {
  const cached = ImageLoader.create({ engine: 'sharp', cacheDir: tempFolder() });
  const fieldsOf = async (request) => from((await request.toBuffer()).data).metadata();
  const request = () => cached.with().bytes(tagged).override(24);
  expect(await fieldsOf(request().keepMetadata('all'))).toEqual({ make: 'Acme', copyright: 'Acme' });
  expect(await fieldsOf(request().keepMetadata('copyright'))).toEqual({ copyright: 'Acme' });
  expect(await fieldsOf(request())).toEqual({});
  await cached.dispose();
});

test('keepMetadata() refuses a wrong choice, and a format that cannot carry it', async () => {
  expect(() => from(tagged).keepMetadata('gps')).toThrow('expected what to keep (copyright, all)');
  expect(await failureOf(from(tagged).keepMetadata('all').format('gif').toBuffer())).toMatchObject({
    code: 'INVALID_REQUEST',
    message: expect.stringContaining('(jpeg, png, webp)'),
  });
});
