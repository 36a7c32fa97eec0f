import assert from 'node:assert/strict';
import sharp from 'sharp';
import { assertDisplays, withPage } from '../checks/page.js';
import { rounded } from '../checks/pictures.js';
import { sampleOf } from '../harness/manual.js';
import { photo } from '../harness/origin.js';
import type { Setup } from '../harness/trial.js';

const recipe = (marker: string) => sampleOf('docs/vue-and-svelte.md', marker);

const IMPORT = "import { HierarchyBuilder } from '@imageloader/view';";

/** One slip on each of four lines. */
const slips = (...ownSyntax: string[]) =>
  ['actual-image-scale-type="cover"', 'width="wide"', ...ownSyntax]
    .map((attribute) => `<image-view ${attribute}></image-view>`)
    .join('\n');

const FILES = {
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
  'main.js': `import { mount } from 'svelte';
    import { createApp, ref } from 'vue';
    import { ControllerBuilder, HierarchyBuilder } from '@imageloader/view';
    import SvelteAvatar from './Avatar.svelte';
    import VueAvatar from './Avatar.vue';

    const place = (id) => document.body.appendChild(Object.assign(document.createElement('div'), { id }));
    for (const [src, name] of [['/photo.jpg', 'Ada'], ['/notes.txt', 'Nobody']]) {
      const props = { src, name, viewer: 'me' };
      createApp(VueAvatar, props).mount(place('vue-' + name));
      mount(SvelteAvatar, { target: place('svelte-' + name), props });
    }
    const { value } = ref({
      controller: new ControllerBuilder().setUri('/photo.jpg').build(),
      hierarchy: new HierarchyBuilder().build(),
    });
    Object.assign(place('ref').appendChild(document.createElement('image-view')), value).style.width = '96px';`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      module: 'esnext',
      moduleResolution: 'bundler',
      target: 'es2022',
      noEmit: true,
      types: [],
      skipLibCheck: true,
    },
    include: ['*.ts', '*.vue', '*.svelte'],
  }),
  'Slips.vue': `<script setup lang="ts">${IMPORT}</script><template>
    ${slips(':hierarchy="new HierarchyBuilder()"', '@error="({ error }) => error.anything"')}</template>`,
  'Slips.svelte': `<script lang="ts">${IMPORT}</script>
    ${slips('hierarchy={new HierarchyBuilder()}', 'onerror={({ error }) => error.anything}')}`,
  'public/notes.txt': 'Not a picture',
};

/** The manual's recipes for Vue and Svelte, in one page. */
const templates: Setup = async (trial) => {
  const { project, check } = trial;
  for (const [name, content] of Object.entries(FILES)) project.write(name, content);
  for (const name of ['images.ts', 'Avatar.vue', 'Avatar.svelte']) project.write(name, recipe(name));
  project.write(
    'vite.config.js',
    `import { svelte } from '@sveltejs/vite-plugin-svelte';\n${recipe('vite.config.js').replace('plugins: [', '$&svelte(), ')}`,
  );
  project.write('public/photo.jpg', photo);
  await project.install([
    ...['core', 'view', 'engine-canvas', 'vite@7', 'typescript@5'],
    ...['vue@3', 'vue-tsc@3', '@vitejs/plugin-vue@6'],
    ...['svelte@5', 'svelte-check@4', '@sveltejs/vite-plugin-svelte@6'],
  ]);

  for (const [command, file, fault] of [
    ['vue-tsc', 'Slips.vue', /^(\S+)\((\d+),/gm],
    ['svelte-check --output machine', 'Slips.svelte', /(?:ERROR|WARNING) "(\S+)" (\d+):/g],
  ] as const) {
    await check(`${command.split(' ')[0]} passes the recipe, and finds each slip`, async () => {
      const said = await project.run(command).catch(({ message }) => message as string);
      const found = [...said.matchAll(fault)].map(([, name, line]) => `${name}:${line}`);
      assert.deepEqual(
        found,
        [2, 3, 4, 5].map((line) => `${file}:${line}`),
        said,
      );
    });
  }

  await project.run('vite build');
  const { url } = await project.serve('vite preview --host 127.0.0.1 --port $PORT --strictPort');
  await check('both recipes show their picture, and hear a failure', () =>
    withPage(trial, url, async (page) => {
      const square = await sharp(photo).resize(96, 96).png().toBuffer();
      for (const framework of ['vue', 'svelte']) {
        const avatar = page.locator(`#${framework}-Ada`).getByRole('img', { name: 'Ada' });
        await assertDisplays(avatar, rounded(sharp(square), 96), 8);
        await page.locator(`#${framework}-Nobody`).getByText('UNSUPPORTED_FORMAT').waitFor();
      }
      await assertDisplays(page.locator('#ref image-view'), sharp(photo));
      await page.screenshot({ path: trial.screenshot('page') });
    }),
  );
};

export const templateSetups: Record<string, Setup> = { 'vue-and-svelte': templates };
