import type { LoadHandle, LoadResult, SingleConfig, Target } from '@imageloader/core';

/**
 * Starts a request. One whose context has already ended never reaches its target, which would wait for ever,
 * so each cancellation is also told through `onClear`. The target must not mind hearing that twice.
 */
export function startInto(request: SingleConfig, target: Target): LoadHandle<LoadResult> {
  const handle = request.newBuilder().into(target);
  handle.catch(({ code }) => code === 'CANCELLED' && target.onClear?.());
  return handle;
}
