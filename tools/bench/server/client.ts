import { connect } from 'node:net';

const ACCEPT = 'image/avif,image/webp,image/apng,image/svg+xml,image/*,*/*;q=0.8';
const MAX_REQUESTS = 200_000;

export const CONNECTIONS = 16;

export async function ask(port: number, path: string) {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, {
    headers: { accept: ACCEPT },
    signal: AbortSignal.timeout(60_000),
  });
  return {
    status: response.status,
    headers: response.headers,
    body: Buffer.from(await response.arrayBuffer()),
  };
}

export async function bodyOf(port: number, path: string): Promise<Buffer> {
  const { status, body } = await ask(port, path);
  if (status !== 200) throw new Error(`${path} answered ${status}: ${body}`);
  return body;
}

/** One of our server's metrics, by its name after `imageloader_` and its labels. */
export async function metricOf(port: number, name: string): Promise<number> {
  const lines = String(await bodyOf(port, '/metrics')).split('\n');
  return Number(lines.find((line) => line.startsWith(`imageloader_${name} `))?.split(' ')[1]);
}

/**
 * Replies a second over kept-alive connections, one request at a time on each. It speaks HTTP by hand:
 * Node's client is slower than a bare server, and would flatter us by hiding the ceiling.
 */
export async function rateOf(port: number, paths: readonly string[], milliseconds: number): Promise<number> {
  const requests = paths.map((path) =>
    Buffer.from(`GET ${path} HTTP/1.1\r\nHost: 127.0.0.1:${port}\r\nAccept: ${ACCEPT}\r\n\r\n`),
  );
  const buffer = Buffer.alloc(2 ** 20);
  const startedAt = performance.now();
  let sent = 0;
  const converse = () =>
    new Promise<void>((resolve, reject) => {
      let missing = 0;
      const next = () => {
        if (performance.now() - startedAt > milliseconds || sent >= MAX_REQUESTS) socket.end();
        else socket.write(requests[sent++ % requests.length]!);
      };
      const callback = (length: number) => {
        if (missing === 0) {
          const headEnd = buffer.indexOf('\r\n\r\n') + 4;
          const head = buffer.toString('latin1', 0, headEnd);
          if (!head.startsWith('HTTP/1.1 200'))
            socket.destroy(new Error(`a reply was not a picture: ${head}`));
          missing = headEnd + Number(/content-length: (\d+)/i.exec(head)?.[1]);
        }
        missing -= length;
        if (missing === 0) next();
        return true;
      };
      const socket = connect({ host: '127.0.0.1', port, noDelay: true, onread: { buffer, callback } }, next);
      socket.setTimeout(20_000, () => socket.destroy(new Error('a reply never ended')));
      socket.on('error', reject).on('close', () => resolve());
    });
  await Promise.all(Array.from({ length: CONNECTIONS }, converse));
  return sent / ((performance.now() - startedAt) / 1000);
}
