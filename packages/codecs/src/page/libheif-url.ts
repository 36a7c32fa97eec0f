import { importLibheif } from '../heic/import-libheif.js';

/**
 * Where the app's bundler or import map has put libheif, so that a worker can import it too. Null if it shares a
 * script with this code, which may be the whole app. A module does not tell its URL, but a stack trace does.
 */
export async function libheifUrl(label: string): Promise<string | null> {
  const create = await importLibheif(label);
  try {
    // libheif copies its options before it does any work.
    await create({
      get stop() {
        throw new Error('where');
      },
    });
  } catch (thrown) {
    const [ours, caller] = (thrown as Error).stack?.match(/https?:\/\/\S+?(?=:\d+:\d+)/g) ?? [];
    if (caller && caller !== ours) return caller;
  }
  return null;
}
