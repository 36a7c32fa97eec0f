import { expect, test } from '@jest/globals';
import { sleep } from '../../../test-support/waiting.js';
import { png, useViews } from './pages.js';

const entry = `
  import { StrictMode, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  import { ImageLoader } from '@imageloader/core';
  import { Image } from '@imageloader/view/react';
  export { ImageLoader };

  const [ROW, CELLS] = [50, 12];
  window.user = 'ada';
  ImageLoader.init({ retries: 0, headers: async () => ({ authorization: user }) });

  /** Each cell is reused for every twelfth row, and each load renders the whole list again. */
  function List({ viewer }) {
    const [first, setFirst] = useState(0);
    const [, setLoads] = useState(0);
    const onScroll = ({ target }) => setFirst(Math.max(Math.floor(target.scrollTop / ROW) - 2, 0));
    const rows = Array.from({ length: CELLS }, (_, cell) => first + cell).map((row) => (
      <Image key={row % CELLS} src={'/photos/' + row} alt={viewer + ' ' + row} width={ROW} height={ROW}
        style={{ position: 'absolute', top: row * ROW }} placeholderImage="#eee" tapToRetry
        request={(request) => request.scope(viewer)} onLoad={() => setLoads((loads) => loads + 1)} />
    ));
    return (
      <div id="list" style={{ height: 400, overflow: 'auto' }} onScroll={onScroll}>
        <div style={{ position: 'relative', height: 10_000 * ROW }}>{rows}</div>
      </div>
    );
  }
  const root = createRoot(app);
  export const showAs = (viewer) => root.render(viewer && <StrictMode><List viewer={viewer} /></StrictMode>);`;

const open = useViews({ entry, body: '<div id=app></div>' });

/** A photo's colour spells out its row and whose it is. */
async function photo({ url, headers }) {
  const row = Number(url.split('/').at(-1));
  await sleep((row * 37) % 60);
  return png(`rgb(${row >> 8}, ${row & 255}, ${{ ada: 0, bob: 255 }[headers.authorization]})`);
}

test("in a recycled list of private photos, no frame has another row's or another user's picture", async () => {
  const { page } = await open({ routes: { '*': photo } });
  const seen = await page.evaluate(async () => {
    const views = () => [...document.querySelectorAll('image-view')];
    const wrong = [];
    let checked = 0;
    // A resize observer runs last before a paint, when React and the views have had their turn.
    const probe = document.body.appendChild(document.createElement('hr'));
    new ResizeObserver(() => {
      requestAnimationFrame(() => (probe.style.width = probe.style.width === '1px' ? '2px' : '1px'));
      for (const view of views()) {
        for (const canvas of view.shadowRoot.querySelectorAll('[part=image] canvas')) {
          const [high, low, owner] = canvas.getContext('2d').getImageData(9, 9, 1, 1).data;
          const shows = `${owner ? 'bob' : 'ada'} ${high * 256 + low}`;
          if (shows !== view.alt) wrong.push(`${shows} in ${view.alt}`);
          checked++;
        }
      }
    }).observe(probe);
    const settle = (alt) =>
      until(
        () => views().some((view) => view.alt === alt) && views().every(({ state }) => state === 'loaded'),
      );

    lib.showAs('ada');
    await settle('ada 0');
    for (let frame = 0; frame < 150; frame++) {
      list.scrollTop = frame % 50 < 40 ? list.scrollTop + 23 * (frame % 7) : (frame * 7919) % 400_000;
      await nextFrames(1);
    }
    list.scrollTop = 0;
    await settle('ada 0');
    list.scrollTop = 250;
    await nextFrames();
    window.user = 'bob';
    lib.showAs('bob');
    await lib.ImageLoader.clearScope('ada');
    await settle('bob 5');
    await nextFrames();

    lib.showAs(null);
    await until(() => views().length === 0);
    lib.ImageLoader.clearMemory();
    await until(() => Object.values(lib.SharedReference.reportData()).every((count) => count === 0));
    return { wrong, sawPictures: checked > 100 };
  });
  expect(seen).toEqual({ wrong: [], sawPictures: true });
});
