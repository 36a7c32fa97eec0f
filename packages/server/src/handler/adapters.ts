import type { IncomingMessage, ServerResponse } from 'node:http';
import { UPSTREAM_HEADER } from '../guard/upstream.js';
import { invalid } from '../options/check.js';
import type { Endpoint } from './endpoint.js';
import type { Reply } from './replies.js';

function send(response: ServerResponse, { status, headers, body }: Reply): void {
  // Middleware may have answered meanwhile, say on a timeout of its own, or have a Vary of its own.
  if (response.headersSent) return;
  const vary = response.getHeader('vary');
  if (vary && headers.vary) headers.vary = `${vary}, ${headers.vary}`;
  response.writeHead(status, headers).end(body);
}

export function answerNode(endpoint: Endpoint, request: IncomingMessage, response: ServerResponse): void {
  const { method = 'GET', url = '', headers } = request;
  const reply = endpoint.answer({
    method,
    url,
    accept: headers.accept ?? '',
    ifNoneMatch: headers['if-none-match'] ?? '',
    isLoop: UPSTREAM_HEADER in headers,
    onGone: (leave) => (response.destroyed ? leave() : response.once('close', leave)),
  });
  if ('then' in reply) void reply.then((ready) => send(response, ready));
  else send(response, reply);
}

export async function answerFetch(endpoint: Endpoint, request: Request): Promise<Response> {
  if (typeof request?.url !== 'string')
    throw invalid('fetch', 'a Request; in Hono, write (c) => images.fetch(c.req.raw)', request);
  const { status, headers, body } = await endpoint.answer({
    method: request.method,
    url: request.url.replace(/#.*/s, ''),
    accept: request.headers.get('accept') ?? '',
    ifNoneMatch: request.headers.get('if-none-match') ?? '',
    isLoop: request.headers.has(UPSTREAM_HEADER),
    onGone: (leave) =>
      request.signal.aborted ? leave() : request.signal.addEventListener('abort', leave, { once: true }),
  });
  return new Response(body as Uint8Array<ArrayBuffer> | undefined, { status, headers });
}
