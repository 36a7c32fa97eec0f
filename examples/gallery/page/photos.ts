import { ImageLoader } from '@imageloader/core';
import { ControllerBuilder, HierarchyBuilder, ImageView } from '@imageloader/view';
import { signIn, signOut, USER } from './account.js';
import { byId, make, oneOf } from './controls.js';
import { virtualGrid } from './virtual-grid.js';

const COUNT = 10_000;

const count = (value: number) => value.toLocaleString('en');

export function showPhotos(): void {
  const conditions = { latency: '0', failures: '0' };
  let isPrivate = false;

  // One hierarchy serves every cell.
  const hierarchy = new HierarchyBuilder()
    .setPlaceholderImage('#232735')
    .setProgressBarImage('default')
    .setRetryImage('/icons/retry.svg')
    .setFailureImage('/icons/broken.svg')
    .setPressedStateOverlay('#ffffff30')
    .setRoundingParams({ cornerRadius: 8 })
    .build();

  const rebind = virtualGrid(byId('grid'), {
    count: COUNT,
    create() {
      const view = new ImageView();
      view.hierarchy = hierarchy;
      view.append(make('span', { ariaHidden: 'true' }));
      return view;
    },
    bind(view, index) {
      const path = `/${isPrivate ? 'private' : 'photos'}/${index + 1}.jpg`;
      const request = ImageLoader.with().url(`${path}?${new URLSearchParams(conditions)}`);
      if (isPrivate) request.scope(USER);
      view.controller = new ControllerBuilder().setImageRequest(request).setTapToRetryEnabled(true).build();
      view.alt = `Landscape ${index + 1}`;
      view.firstChild!.textContent = count(index + 1);
    },
    onRange(first, last, views) {
      byId('range').textContent = `${count(first + 1)} to ${count(last + 1)}, in ${views} recycled views`;
    },
  });

  const setCondition = (name: keyof typeof conditions) => async (value: string) => {
    conditions[name] = value;
    // Cached photos need no origin, so the switch would seem to do nothing until the list moved.
    await ImageLoader.clearDiskCache();
    rebind();
  };
  async function setAccount(account: string): Promise<void> {
    isPrivate = account !== 'none';
    if (account === 'in') signIn();
    if (account === 'out') await signOut();
    rebind();
    // Signing in or out changes no request, so the views have to be told.
    if (isPrivate) for (const view of byId('grid').querySelectorAll('image-view')) view.reload();
  }

  byId('switches').append(
    oneOf('Latency', { None: '0', '0.5 s': '500', '3 s': '3000' }, setCondition('latency')),
    oneOf('Failures', { None: '0', '30%': '0.3', All: '1' }, setCondition('failures')),
    oneOf('Auth', { Public: 'none', 'Signed in': 'in', 'Signed out': 'out' }, setAccount),
  );
}
