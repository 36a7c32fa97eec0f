import { hasMethods, invalid } from '@imageloader/imaging/errors/check.js';
import { platform } from '#platform';
import { Lifecycle, type LoadContext } from '../contracts/lifecycle.js';

const isSignal = (value: unknown): value is AbortSignal =>
  hasMethods(value, 'addEventListener') && 'aborted' in (value as object);

export function checkContext(context: LoadContext | null | undefined): LoadContext | undefined {
  if (context === undefined || context === null) return undefined;
  if (context instanceof Lifecycle || isSignal(context) || platform.elements?.is(context)) return context;
  throw invalid('with', 'an AbortSignal, a Lifecycle or an element', context);
}

const lifecycles = new WeakMap<object, Lifecycle>();

/** One lifecycle for each signal, however many requests share it: Node warns at ten listeners. */
export function lifecycleOf(context: LoadContext): Lifecycle {
  if (context instanceof Lifecycle) return context;
  const known = lifecycles.get(context);
  if (known && known.state !== 'destroyed') return known;
  const lifecycle = new Lifecycle();
  lifecycles.set(context, lifecycle);
  const end = () => lifecycle.destroy();
  if (!isSignal(context)) platform.elements?.onRemoved(context, end);
  else if (context.aborted) end();
  else context.addEventListener('abort', end, { once: true });
  return lifecycle;
}
