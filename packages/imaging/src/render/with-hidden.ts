/**
 * Adds members that are not enumerable. An app's codec may send its options to a worker or a library as they are,
 * and a function or a signal among them would make that fail.
 */
export function withHidden<Options extends object, More extends object>(
  options: Options,
  more: More,
): Options & More {
  for (const [name, value] of Object.entries(more)) Object.defineProperty(options, name, { value });
  return options as Options & More;
}
