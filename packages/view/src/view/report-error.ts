/** Reports an exception as uncaught, and goes on. jsdom has no `reportError()`. */
export function reportUncaught(thrown: unknown): void {
  queueMicrotask(() => {
    throw thrown;
  });
}
