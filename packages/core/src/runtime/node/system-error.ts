/** The `code` of an error from Node, such as `ENOENT`. */
export function codeOf(thrown: unknown): string {
  return String((thrown as { code?: unknown } | undefined)?.code ?? '');
}

export const isMissing = (thrown: unknown) => codeOf(thrown) === 'ENOENT' || codeOf(thrown) === 'ENOTDIR';

export function unlessMissing<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (thrown) {
    if (!isMissing(thrown)) throw thrown;
    return undefined;
  }
}
