import type { IncomingMessage, ServerResponse } from 'node:http';
import { unscrubbedLog } from '@/lib/core/log';
import type { RequestFacts } from '@/lib/core/request-scope';

/** Too short for a token or an ID, and with too few digits for an account number. */
const ROUTE_WORD = /^(?!(?:\D*\d){5})[a-z_][a-z\d.-]{0,27}$/;
const SEGMENTS_SHOWN = 8;

/** Asked for all day long, and of interest only when they fail. */
const ROUTINE = /^\/(api\/health$|_next\/static\/|logo$|icon\.svg$|favicon\.ico$)/;

/** The path without its query, and with `{id}` for each part that is not a plain word. */
export function routeOf(url: string): string {
  const [path = ''] = url.split('?', 1);
  return path
    .split('/', SEGMENTS_SHOWN + 1)
    .map((segment) => (segment === '' || ROUTE_WORD.test(segment) ? segment : '{id}'))
    .join('/');
}

/** Writes one line once the request is over, whether or not its caller stayed for the answer. */
export function logAccess(request: IncomingMessage, response: ServerResponse, facts: RequestFacts): void {
  const startedAt = performance.now();
  const route = routeOf(request.url ?? '');
  response.once('close', () => {
    const status = response.headersSent ? response.statusCode : null;
    const level = ROUTINE.test(route) && response.statusCode < 500 ? 'debug' : 'info';
    const milliseconds = Math.round(performance.now() - startedAt);
    unscrubbedLog[level](
      { requestId: facts.id, method: request.method, route, status, milliseconds, address: facts.address },
      response.writableFinished ? 'A request was answered' : 'A request was broken off',
    );
  });
}
