import type { ImageLoadError, ImageLoaderInstance, SingleConfig } from '@imageloader/core';
import { same } from '../arguments/same.js';
import type { ControllerOptions } from './options.js';
import { asRequestError, buildRequest, type FrozenRequest } from './requests.js';

/** What a view is to show: the requests to try in turn, none at all, or why they could not be made. */
export interface Subject {
  readonly loader: ImageLoaderInstance;
  readonly requests: readonly SingleConfig[];
  readonly error?: ImageLoadError;
}

export function subjectOf(
  { uri, requests, lowResRequest }: ControllerOptions,
  loader: ImageLoaderInstance,
): Subject {
  const build = (request?: FrozenRequest) => buildRequest(loader, uri, request);
  try {
    const built = (requests?.map(build) ?? [build()]).filter(({ source }) => source);
    const thumbnail = lowResRequest && build(lowResRequest);
    return { loader, requests: thumbnail?.source ? built.map((each) => each.derive({ thumbnail })) : built };
  } catch (thrown) {
    return { loader, requests: [], error: asRequestError(thrown) };
  }
}

export const sameSubject = (a: Subject, b: Subject): boolean =>
  a.loader === b.loader && a.error?.message === b.error?.message && same(a.requests, b.requests);
