import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { type KeyedCallHandler, keyedCalls } from '@/lib/api/keyed-calls';
import { errorCode } from '@/lib/core/error-code';
import { log } from '@/lib/core/log';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

function isKeyedCall({ method = '', url = '', headers }: IncomingMessage): boolean {
  return headers.authorization !== undefined && url.startsWith('/api/v1/') && METHODS.includes(method);
}

function toRequest(incoming: IncomingMessage, signal: AbortSignal): Request {
  const { method, url = '' } = incoming;
  // A handler that refuses a body half way must leave the connection open for its answer.
  const body = method === 'GET' ? null : incoming.iterator({ destroyOnReturn: false });
  const headers = incoming.headers as Record<string, string>;
  return new Request(`http://own.invalid${url}`, {
    method,
    headers,
    signal,
    body,
    duplex: 'half',
  } as RequestInit);
}

async function answer(
  handler: KeyedCallHandler,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const caller = new AbortController();
  outgoing.once('close', () => {
    if (!outgoing.writableFinished) caller.abort();
  });
  const response = await handler(toRequest(incoming, caller.signal));
  outgoing.statusCode = response.status;
  outgoing.setHeaders(response.headers);
  if (response.headers.has('content-disposition')) {
    await pipeline(response.body as unknown as AsyncIterable<Uint8Array>, outgoing);
  } else outgoing.end(await response.text());
  // Drops what was left unread, so that the sender can finish and hear the answer.
  incoming.removeAllListeners('readable').resume();
}

/** Answers calls that carry an API key, and passes on the rest. */
export function answerKeyedCalls(application: RequestListener): RequestListener {
  return (incoming, outgoing) => {
    const { handler } = keyedCalls;
    if (!handler || !isKeyedCall(incoming)) {
      application(incoming, outgoing);
      return;
    }
    answer(handler, incoming, outgoing).catch((error: unknown) => {
      if (errorCode(error) !== 'ERR_STREAM_PREMATURE_CLOSE') log.error({ error }, 'An answer broke off');
      outgoing.destroy();
    });
  };
}
