import type { ImageHeader, Pixels } from '@imageloader/imaging/image/types.js';
import type { Catalog } from '@imageloader/imaging/plan/catalog.js';
import type { Plan } from '@imageloader/imaging/plan/plan.js';
import { planEdited } from '@imageloader/imaging/plan/plan-edited.js';
import {
  type EditJob,
  type EditResult,
  type EditThreads,
  runEditJob,
} from '@imageloader/imaging/render/edit-jobs.js';
import type { Picture, Renderer } from '@imageloader/imaging/render/renderer.js';
import { focusOnSubject } from '@imageloader/imaging/render/smart-crop.js';
import type { AppStepRunner } from '@imageloader/imaging/render/with-operations.js';
import type { RequestFields } from '../request/fields.js';

/** Adds editing to a renderer that need not know of it. Only a load that edits fetches this code. */
export class Editor {
  /** The loader's, with the steps that edits are planned as. A plan is split around those that are in it. */
  readonly catalog: Catalog;
  readonly #run: (job: EditJob, signal?: AbortSignal) => Promise<EditResult>;

  constructor(catalog: Catalog, renderer: Renderer, threads = renderer as EditThreads) {
    const operations = new Map(catalog.operations);
    for (const name of ['#turn', '#warp'])
      if (!renderer.features?.includes(name)) operations.set(name, { name });
    this.catalog = { ...catalog, operations };
    this.#run = async (job, signal) => (await threads.runEditJob?.(job, signal)) ?? runEditJob(job);
  }

  planRequest(request: RequestFields, source: ImageHeader, catalog: Catalog): Plan {
    return planEdited(request, source, catalog);
  }

  /** The request with the region of its `smartCrop()` chosen. `render` makes another picture of the same source. */
  focus(
    request: RequestFields,
    source: ImageHeader,
    label: string,
    render: (request: RequestFields) => Promise<Picture>,
  ): Promise<RequestFields> {
    return focusOnSubject(request, source, {
      label,
      render: async (small) => (await render(small)).bitmap!,
      run: this.#run,
    });
  }

  /** Runs the built-in steps itself, and leaves an app's operations, or an engine's own way of one, to `others`. */
  stepRunner(others: AppStepRunner): AppStepRunner {
    return (pixels, step, own, signal) =>
      own.every(({ apply, channel }) => !apply && !channel)
        ? (this.#run({ pixels, step }, signal) as Promise<Pixels>)
        : others(pixels, step, own, signal);
  }
}
