const { ImageLoader } = require('@imageloader/core');
const { FakeLoader } = require('@imageloader/core/testing');

const photo = () => ImageLoader.with().url('https://example.com/a.jpg');

afterAll(() => ImageLoader.dispose());

test('FakeLoader loads and fails as told', async () => {
  const fake = new FakeLoader();
  ImageLoader.init({ engine: fake });
  expect(await photo().override(20).toBuffer()).toMatchObject({ width: 20, format: 'png', engine: 'fake' });
  fake.respond(/a.jpg/, { error: 'TIMEOUT' });
  await expect(photo().toBuffer()).rejects.toMatchObject({ code: 'TIMEOUT' });
});

test('the view and the endpoint can be required', () => {
  expect(require('@imageloader/view/react').useImage).toBeInstanceOf(Function);
  expect(require('@imageloader/server').createImageHandler).toBeInstanceOf(Function);
});

test.each(['sharp', 'canvas', 'jimp'])(
  'the %s engine is found, and writes a WebP',
  async (engine) => {
    const { data } = await ImageLoader.create({ engine: new FakeLoader({ color: 'teal' }) })
      .with()
      .res(1)
      .toBuffer();
    const warnings = [];
    ImageLoader.init({ engine });
    ImageLoader.on('warning', (warning) => warnings.push(warning));
    const webp = await ImageLoader.with().bytes(data).override(40).swirlFilter().format('webp').toBuffer();
    expect(webp).toMatchObject({ width: 40, format: 'webp', engine });
    expect(warnings).toEqual([]);
  },
  60_000,
);
