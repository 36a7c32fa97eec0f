import { describe, expect, test } from '@jest/globals';
import { encode } from 'blurhash';
import { rgbaToThumbHash } from 'thumbhash';
import {
  BLUE,
  ELEMENTS,
  entry,
  expectColor,
  GREEN,
  held,
  IMG,
  missing,
  near,
  plain,
  png,
  RED,
  screenshotOf,
  until,
  untilColor,
  useBrowser,
  WHITE,
} from './support.js';

const browser = useBrowser();
const [red, green, blue] = await Promise.all([png('#f00'), png('#0f0'), png('#00f')]);
const open = (body, routes = {}, more = {}) =>
  browser.open({
    entry,
    body,
    routes: { '/red': red, '/green': green, '/blue': blue, '/404': missing, ...routes },
    ...more,
  });

describe.each(ELEMENTS)('into(<%s>)', (_, body) => {
  test('the last request wins, old pixels go at once, and null clears', async () => {
    const [first, later] = [held(red), held(blue)];
    const { page } = await open(body, { '/first': first, '/later': later });
    const outcomes = await page.evaluate(() =>
      Promise.all([outcome(load('/first').into(box)), outcome(load('/green').into(box))]),
    );
    first.open();
    expect(outcomes).toEqual([expect.stringMatching(/^CANCELLED/), 'network']);
    await expectColor(page, GREEN);
    await page.evaluate(() => void load('/later').into(box));
    await expectColor(page, WHITE);
    await page.evaluate(() => void load(null).into(box));
    later.open();
    await page.evaluate(() => load('/later').preload());
    await expectColor(page, WHITE);
    expect(await page.evaluate(() => box.style.cssText)).toBe('display: block; width: 100px; height: 100px;');
  });

  test('no placeholder is left under a transparent picture', async () => {
    const route = held(await png('#0000ff80'));
    const { page } = await open(body, { '/glass': route });
    await page.evaluate(() => start(load('/glass').placeHolder('red').animate('crossFade', 100).into(box)));
    await untilColor(page, RED);
    route.open();
    await page.evaluate(() => done);
    await untilColor(page, [127, 127, 255]);
  });

  test('crossFade passes through a blend of the placeholder and the picture', async () => {
    const route = held(blue);
    const { page } = await open(body, { '/slow': route });
    await page.evaluate(() =>
      start(load('/slow').placeHolder('/red').animate('crossFade', 20_000).into(box)),
    );
    await untilColor(page, RED);
    route.open();
    await until(async () => {
      const [r, g, b] = (await screenshotOf(page.locator('#box'))).at();
      return r > 20 && b > 20 && g < 8;
    });
  });

  test('the placeholder and the error image take the shape, unless told not to', async () => {
    const route = held('not an image');
    const { page } = await open(body, { '/slow': route });
    await page.evaluate(() => void load('/slow').asCircle().placeHolder('#00f').error('/red').into(box));
    await untilColor(page, BLUE);
    await expectColor(page, WHITE, 5, 5);
    route.open();
    await untilColor(page, RED);
    await expectColor(page, WHITE, 5, 5);
    await page.evaluate(() => void load('/404').asCircle().error('/green', false).into(box));
    await untilColor(page, GREEN, 5, 5);
  });

  test("any loader's pixels are shown", async () => {
    const { page } = await open(body);
    await page.evaluate(() => {
      const bitmap = { width: 1, height: 1, data: Uint8ClampedArray.of(0, 255, 0, 255) };
      const request = ({ source }, consumer) =>
        consumer.onNewResult(
          {
            width: 1,
            height: 1,
            format: 'png',
            ...(source.url.endsWith('a') ? { bitmap } : { url: '/blue' }),
          },
          1,
        );
      lib.ImageLoader.init({ engine: { name: 'own', request } });
      return load('/a').into(box);
    });
    await expectColor(page, GREEN);
    await page.evaluate(() => load('/b').into(box));
    await expectColor(page, BLUE);
  });
});

test('a memory hit is there in the same turn, with no placeholder and no fade', async () => {
  const { page } = await open(ELEMENTS.map(([, markup]) => markup).join(''));
  const seen = await page.evaluate(async () => {
    const show = (element) => load('/red').blur(4).placeHolder('blue').animate('fade', 60_000).into(element);
    const originals = [...document.body.children];
    const blanks = originals.map((element) => element.cloneNode());
    await show(originals[0]);
    const faded = document.getAnimations().length;
    document.body.replaceChildren(...blanks);
    await frame();
    const sources = Promise.all(blanks.map((element) => outcome(show(element))));
    const [img, canvas, div] = blanks;
    return {
      faded,
      img: [img.complete, img.naturalWidth],
      canvas: [...canvas.getContext('2d').getImageData(50, 50, 1, 1).data],
      div: div.style.backgroundImage.includes(img.src),
      sources: await sources,
      fading: document.getAnimations().length,
    };
  });
  expect(seen).toEqual({
    faded: 1,
    img: [true, 100],
    canvas: [255, 0, 0, 255],
    div: true,
    sources: ['memory', 'memory', 'memory'],
    fading: 0,
  });
});

test('a cached thumbnail keeps the earlier picture until the next one is there', async () => {
  const { page } = await open(IMG, { '/slow': held(blue) });
  await page.evaluate(async () => {
    await load('/red').into(box);
    load('/slow').thumbnail(load('/red')).placeHolder('green').into(box);
  });
  await expectColor(page, RED);
});

test('a BlurHash, a ThumbHash and a resource stand in', async () => {
  const pixels = async (color) => new Uint8ClampedArray(await plain(color, 8, 8).raw().toBuffer());
  const blurHash = encode(await pixels('#0f0'), 8, 8, 1, 1);
  const thumbHash = Buffer.from(rgbaToThumbHash(8, 8, await pixels('#00f'))).toString('base64');
  const { page } = await open(IMG, { '/slow': held(red) });
  await page.evaluate(() => void lib.ImageLoader.init({ resources: { 7: '/red' } }));
  for (const [placeholder, color] of [
    [blurHash, GREEN],
    [{ thumbHash }, BLUE],
    [7, RED],
  ]) {
    await page.evaluate((value) => void load('/slow').placeHolder(value).into(box), placeholder);
    await untilColor(page, color);
  }
});

test('keyframes and functions animate an element, unless the user asks for less motion', async () => {
  const { page } = await open(IMG);
  const run = (color) =>
    page.evaluate(async (url) => {
      let called = false;
      await load(url)
        .skipMemoryCache()
        .animate(() => (called = true))
        .into(box);
      await load(url)
        .skipMemoryCache()
        .animate({ rotate: ['90deg', '0deg'] }, 60_000)
        .into(box);
      return [called, box.getAnimations().length];
    }, color);
  expect(await run('/red')).toEqual([true, 1]);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await run('/blue')).toEqual([false, 0]);
});

test('a progressive JPEG shows as it arrives, filtered, from the scan that is asked for', async () => {
  const noise = { type: 'gaussian', mean: 40, sigma: 10 };
  const { default: sharp } = await import('sharp');
  const jpeg = await sharp({ create: { width: 400, height: 400, channels: 3, background: '#000', noise } })
    .jpeg({ progressive: true, quality: 95 })
    .toBuffer();
  const rest = held(jpeg.subarray(-200));
  const drip = (_, response) => response.writeHead(200).write(jpeg.subarray(0, -200)) !== null && rest();
  const { page } = await open(
    `${IMG}<img id="late" width="90" height="90"><img id="never" width="80" height="80">`,
    { '/drip': drip },
  );
  await page.evaluate(() => {
    const request = () => load('/drip').invertFilter();
    globalThis.done = Promise.all([
      request().progressive(50).into(late),
      request().progressive(false).into(never),
      request().into(box),
    ]);
  });
  await untilColor(page, [215, 215, 215]);
  expect(await page.evaluate(() => [late.src, never.src])).toEqual(['', '']);
  rest.open();
  expect(await page.evaluate(() => done)).toHaveLength(3);
  expect(near((await screenshotOf(page.locator('#late'))).at(), [215, 215, 215])).toBe(true);
});

test('saveImageIntoGallery downloads the original bytes', async () => {
  const { page } = await open('');
  const [download, name] = await Promise.all([
    page.waitForEvent('download'),
    page.evaluate(() => lib.ImageLoader.saveImageIntoGallery({ url: '/red' })),
  ]);
  expect([name, download.suggestedFilename()]).toEqual(['red.png', 'red.png']);
  expect(Buffer.concat(await (await download.createReadStream()).toArray()).equals(red)).toBe(true);
});

test('a crossFade from a colour starts from an image of the same size, since WebKit blends sizes', async () => {
  const route = held(await png('#00f', 100, 60));
  const { page } = await open(IMG, { '/slow': route });
  await page.evaluate(() => start(load('/slow').placeHolder('red').animate('crossFade', 20_000).into(box)));
  await untilColor(page, RED);
  route.open();
  const sizes = await page.evaluate(async () => {
    await done;
    const sizeOf = async ({ backgroundImage }) => {
      const image = Object.assign(new Image(), { src: JSON.parse(backgroundImage.slice(4, -1)) });
      await image.decode();
      return [image.width, image.height];
    };
    return Promise.all(box.getAnimations()[0].effect.getKeyframes().map(sizeOf));
  });
  expect(sizes).toEqual([
    [100, 60],
    [100, 60],
  ]);
});
