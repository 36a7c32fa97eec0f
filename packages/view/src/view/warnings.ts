import type { ImageLoaderInstance } from '@imageloader/core';

const MAX_REMEMBERED = 100;
const told = new WeakMap<object, Set<string>>();

/** Raises the loader's `warning` event, once for a fault that every row of a list has. */
export function warnOnce(loader: ImageLoaderInstance, thrown: unknown): void {
  const { config } = loader;
  const messages = told.get(config) ?? new Set();
  const message = String(thrown);
  if (messages.has(message)) return;
  if (messages.size >= MAX_REMEMBERED) messages.clear();
  told.set(config, messages.add(message));
  config.events.warn('<image-view> ignored a setting', thrown);
}
