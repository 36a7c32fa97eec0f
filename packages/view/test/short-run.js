// Runs in Firefox and WebKit, and posts what it saw.
import { ImageLoader } from '@imageloader/core';
import { ControllerBuilder } from '@imageloader/view';

ImageLoader.init({ retries: 0 });
const faults = [];
addEventListener('error', ({ message }) => faults.push(message));

function add(attributes) {
  document.body.insertAdjacentHTML('afterbegin', `<image-view ${attributes}></image-view>`);
  return document.body.firstElementChild;
}

const next = (view, event) => new Promise((resolve) => view.addEventListener(event, resolve, { once: true }));

function blurred() {
  const view = add('src=/wide.png width=60 aspect-ratio=1 round-as-circle placeholder-image=00TI:j');
  view.controller = new ControllerBuilder().setImageRequest((request) => request.blur(4)).build();
  return view;
}

const checks = {
  async memoryHit() {
    await next(blurred(), 'load');
    const again = blurred();
    await null;
    return [again.result?.dataSource, again.offsetHeight, again.matches(':state(loaded)')];
  },
  async crossFade() {
    const view = add('src=/wide.png?whole width=60 height=60 placeholder-image=red');
    let painted;
    const previewed = new Promise((resolve) => (painted = resolve));
    const entrance = () => view.shadowRoot.querySelector('.picture').getAnimations()[0];
    const opacityOf = (selector) => Number(getComputedStyle(view.shadowRoot.querySelector(selector)).opacity);
    view.controller = new ControllerBuilder()
      .setImageRequest((request) => request.url('/held.png').animate('crossFade', 600_000))
      .setLowResImageRequest((request) => request)
      .setControllerListener({ onIntermediateImageSet: painted })
      .build();
    await previewed;
    entrance().currentTime = 200_000;
    await Promise.all([next(view, 'load'), fetch('/release')]);
    // A third of the way through an ease-out, and the final picture has taken over from the preview.
    return [Math.round(opacityOf('.picture') * 10) / 10, opacityOf('[part=placeholder]')];
  },
  async openHeight() {
    const view = add('src=/wide.png width=90');
    await next(view, 'load');
    return view.offsetHeight;
  },
  async retry() {
    const view = add('src=/gone.png height=20 tap-to-retry');
    const states = [];
    while (view.state !== 'failed') {
      await next(view, 'error');
      states.push(view.state);
      if (view.state === 'retry') view.shadowRoot.querySelector('button').click();
    }
    return states.join(' ');
  },
  async viewport() {
    const view = add('src=/wide.png width=30 height=30 style="margin-top: 20000px"');
    await new Promise((resolve) => setTimeout(resolve, 300));
    const before = view.state;
    view.scrollIntoView();
    await next(view, 'load');
    return [before, view.state];
  },
};

const seen = { faults };
for (const [name, check] of Object.entries(checks)) seen[name] = await check().catch(String);
await fetch('/report', { method: 'POST', body: JSON.stringify(seen) });
