import { hasMethods } from '@imageloader/imaging/errors/check.js';

/** A value now, or the promise of one. */
export type Eventually<T> = T | Promise<T>;

/** Like `then`, but a value that is there already is used in the same turn. */
export function andThen<T, R>(value: T | PromiseLike<T>, next: (value: T) => Eventually<R>): Eventually<R> {
  return hasMethods(value, 'then') ? Promise.resolve(value).then(next) : next(value as T);
}
