export const key = (source, scope = '0', entry = 'r1') => ({ source, scope, entry });

export const bytes = (length, fill = 7) => new Uint8Array(length).fill(fill);

export const has = (store, ...keys) =>
  Promise.all(keys.map(async (one) => (await store.get(one)) !== undefined));

/** Whether a read is answered, with a hit or a miss. */
export const works = (store) =>
  store.get(key('a')).then(
    () => true,
    () => false,
  );

export const never = new AbortController().signal;
