import { Readable } from 'node:stream';
import { expect, test } from '@jest/globals';
import {
  BLUE,
  colorOf,
  createLoader,
  failure,
  manualClock,
  RED,
  solid,
  tempFolder,
  until,
} from './support.js';

const [red, blue] = await Promise.all([solid('red'), solid('blue')]);
const PHOTO = 'db://photos/42';

function table(more = {}) {
  const db = {
    row: { version: '1', bytes: red },
    calls: [],
    version(url) {
      db.calls.push(`version ${url.pathname}`);
      return db.row?.version;
    },
    open() {
      db.calls.push('open');
      return db.row.bytes;
    },
    ...more,
  };
  return db;
}

test('a picture is opened once for all its sizes and processes, and again when its version changes', async () => {
  const db = table();
  const options = { schemes: { db }, cacheDir: tempFolder() };
  const [first, second] = [createLoader(options), createLoader(options)];
  await Promise.all([10, 20].map((width) => first.with().url(PHOTO).override(width).toBuffer()));
  expect(db.calls.splice(0)).toEqual(['version /42', 'open']);
  expect((await first.with().url(PHOTO).override(10).toBuffer()).dataSource).toBe('memory');
  expect(await colorOf(second.with().url(PHOTO).override(30))).toBe(RED);
  expect(db.calls.splice(0)).toEqual(['version /42', 'version /42']);
  db.row = { version: '2', bytes: blue };
  expect(await colorOf(second.with().url(PHOTO).override(30))).toBe(BLUE);
});

test('a version is trusted for maxAge seconds, or until an eviction', async () => {
  const clock = manualClock();
  const db = table({ maxAge: 0.5 });
  const loader = createLoader({ schemes: { db }, modules: clock.modules });
  const color = () => colorOf(loader.with().url(PHOTO));
  await color();
  db.row = { version: '2', bytes: blue };
  clock.advance(0.4);
  expect([await color(), await loader.isCached(PHOTO)]).toEqual([RED, true]);
  clock.advance(0.2);
  expect(await color()).toBe(BLUE);
  db.row = { version: '3', bytes: red };
  await loader.evict(PHOTO);
  expect(await color()).toBe(RED);
});

test('a picture that is deleted, or whose scheme fails, is not served from the cache', async () => {
  const db = table();
  const loader = createLoader({ schemes: { db } });
  const load = () => loader.with().url('db://me:secret@photos/42?token=secret').toBuffer();
  await load();
  db.row = undefined;
  expect(await failure(load())).toMatchObject({
    code: 'NOT_FOUND',
    message: 'db://photos/42 does not exist; check the URL',
  });
  db.version = () => Promise.reject(new Error('no connection'));
  expect(await failure(load())).toMatchObject({
    code: 'NETWORK',
    message: 'the scheme of db://photos/42 failed: no connection',
  });
});

test.each([
  ['a Node stream', () => Readable.from([red.subarray(0, 9), red.subarray(9)])],
  ['a web stream', () => new Blob([red]).stream()],
  ['a Blob', async () => new Blob([red])],
])('open() may give %s', async (_, open) => {
  expect(
    await colorOf(
      createLoader({ schemes: { db: table({ open }) } })
        .with()
        .url(PHOTO),
    ),
  ).toBe(RED);
});

test('limits, the timeout and cancelling hold for a scheme', async () => {
  const signals = [];
  const open = (_, { signal }) => new Promise(() => signals.push(signal));
  const load = (db, options) =>
    createLoader({ schemes: { db }, ...options })
      .with()
      .url(PHOTO)
      .toBuffer();
  expect((await failure(load(table(), { limits: { maxBytes: 20 } }))).code).toBe('LIMIT_EXCEEDED');
  const waiting = load(table({ open }));
  await until(() => signals.length === 1);
  waiting.cancel();
  expect(signals[0].aborted).toBe(true);
  expect((await failure(load(table({ open }), { timeoutMs: 20 }))).code).toBe('TIMEOUT');
});

test('a picture that changes between version() and open() is asked for again', async () => {
  const db = table({
    open(_, { version }) {
      db.row = { version: '2', bytes: blue };
      if (version !== '2') throw Object.assign(new Error('it has changed'), { status: 412 });
      return db.row.bytes;
    },
  });
  expect(await colorOf(createLoader({ schemes: { db } }).with().url(PHOTO))).toBe(BLUE);
});

test('a scheme whose name starts with http is no web address', async () => {
  expect(
    await colorOf(
      createLoader({ schemes: { httpdb: table() } })
        .with()
        .url('httpdb://a/b'),
    ),
  ).toBe(RED);
});

test('an unknown scheme is refused at the call, and a built-in one cannot be replaced', () => {
  const refused = expect.objectContaining({ code: 'INVALID_REQUEST' });
  expect(() =>
    createLoader({ schemes: { db: table() } })
      .with()
      .url('s3://a/b'),
  ).toThrow(refused);
  for (const name of ['http', 'https', 'data', 'blob', 'file', 'DB', 'db:'])
    expect(() => createLoader({ schemes: { [name]: table() } })).toThrow(refused);
  expect(() => createLoader({ schemes: { db: { version() {} } } })).toThrow(refused);
});
