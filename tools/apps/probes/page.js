import { ImageLoader } from '@imageloader/core';
import { CanvasLoader } from '@imageloader/engine-canvas';
import { conformanceOf, mainJob, runJobs, runMainJob } from './jobs.js';

const PROBES = {
  jobs: ({ origin }) => runJobs(new CanvasLoader(), origin),
  async main({ url }) {
    const img = document.body.appendChild(new Image());
    await mainJob(ImageLoader, url).into(img);
    return { ...(await runMainJob(ImageLoader, url)), shown: img.naturalWidth };
  },
  conformance: () => conformanceOf(CanvasLoader),
};

globalThis.probe = ({ name, ...input }) => PROBES[name](input);
