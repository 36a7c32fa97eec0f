// Runs in Firefox and WebKit, and posts what it saw.
import { ImageLoader } from '@imageloader/core';
import { runConformance } from '@imageloader/core/testing';
import { CanvasLoader } from '@imageloader/engine-canvas';

const load = (url) => ImageLoader.with().url(url);
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function add(markup) {
  document.body.insertAdjacentHTML('afterbegin', markup);
  return document.body.firstElementChild;
}

/** The strongest channel at a point of what an address holds. Read through the engine, as a canvas may lie. */
async function hue(url, x = 0.5, y = 0.5) {
  const { data, width, height } = await load(url).asBitmap();
  const at = (Math.floor(y * height) * width + Math.floor(x * width)) * 4;
  const [r, g, b, a] = data.subarray(at, at + 4);
  return a < 10 ? 'clear' : 'rgb'[[r, g, b].indexOf(Math.max(r, g, b))];
}

const square = () => add('<img alt="A photo" style="width:60px;height:60px;object-fit:cover">');

const checks = {
  conformance: async () => (await runConformance(() => new CanvasLoader())).failed,
  async turnedPhoto() {
    const img = add('<img alt="A photo" style="width:60px">');
    const { width, height } = await load('/turned').into(img);
    await pause(50);
    return [height / width, img.offsetHeight, await hue(img.src, 0.5, 0.2), await hue(img.src, 0.5, 0.8)];
  },
  async caches() {
    const show = async (img) => (await load('/turned').asCircle().into(img)).dataSource;
    await show(square());
    const img = square();
    const hit = show(img);
    const atOnce = img.complete && img.naturalWidth > 0;
    ImageLoader.clearMemory();
    return [await hit, atOnce, await show(square()), await hue(img.src, 0, 0)];
  },
  async background() {
    const div = add('<div style="width:60px;height:60px"></div>');
    await load('/drawing').animate('crossFade', 10).into(div);
    return hue(div.style.backgroundImage.slice(5, -2));
  },
  async animation() {
    const img = square();
    const results = await Promise.all(
      [img, add('<canvas></canvas>')].map((to) => load('/moving').blur(1).into(to)),
    );
    return [...results.map(({ frames }) => frames), (await load(img.src).info()).frames];
  },
  async withoutCors() {
    const url = await (await fetch('/other')).text();
    const img = square();
    await load(url).into(img);
    return [
      img.src === url,
      await load(url)
        .asBitmap()
        .catch(({ message }) => message.slice(0, 4)),
    ];
  },
};

const seen = {};
for (const [name, check] of Object.entries(checks)) seen[name] = await check().catch(String);
await fetch('/report', { method: 'POST', body: JSON.stringify(seen) });
