import { STATUS_CODES } from 'node:http';
import { Readable } from 'node:stream';
import { type FieldErrors, invariant, isRefusal, type RefusalKind } from '@/lib/core/errors';
import { log } from '@/lib/core/log';
import { currentRequest } from '@/lib/core/request-scope';
import { countOf } from '@/lib/core/text';
import { isOutage } from '@/lib/db/postgres-errors';
import type { Download } from '@/lib/files/read-stored-file';
import type { ProblemDetails } from './schemas';

const NEVER_CACHED = { 'cache-control': 'no-store' };

const OUTAGE_RETRY_SECONDS = 5;

const STATUSES: Record<RefusalKind, number> = {
  unauthenticated: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  too_large: 413,
  invalid: 422,
  too_fast: 429,
};

export function jsonResponse(body: unknown, status = 200): Response {
  return Response.json(body, { status, headers: NEVER_CACHED });
}

export function textResponse(body: string, mediaType: string): Response {
  return new Response(body, { headers: { ...NEVER_CACHED, 'content-type': mediaType } });
}

/** RFC 9457 */
export function problemResponse(
  status: number,
  code: string,
  detail: string,
  errors: FieldErrors = {},
): Response {
  const problem: ProblemDetails = {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? '',
    status,
    code,
    detail,
    errors,
    ...(status === 500 && { requestId: currentRequest()?.id }),
  };
  const challenge = status === 401 && { 'www-authenticate': 'Bearer' };
  return Response.json(problem, {
    status,
    headers: { ...NEVER_CACHED, ...challenge, 'content-type': 'application/problem+json' },
  });
}

export function tooManyRequestsResponse(waitSeconds: number): Response {
  const detail = `There have been too many requests. Try again in ${countOf(waitSeconds, 'second')}.`;
  const response = problemResponse(429, 'too_many_requests', detail);
  response.headers.set('retry-after', String(waitSeconds));
  return response;
}

function outageResponse(error: unknown): Response {
  log.warn({ error }, 'A request could not reach the database');
  const detail = 'The database cannot be reached. Try again in a moment.';
  const response = problemResponse(503, 'database_unavailable', detail);
  response.headers.set('retry-after', String(OUTAGE_RETRY_SECONDS));
  return response;
}

export function errorResponse(error: unknown): Response {
  if (isRefusal(error)) return problemResponse(STATUSES[error.kind], error.code, error.message, error.fields);
  if (isOutage(error)) return outageResponse(error);
  log.error({ err: error }, 'A request failed');
  return problemResponse(500, 'internal_error', 'Something went wrong on our side. Try again in a moment.');
}

/** An error breaks the connection off. A stream that merely ended early would leave its reader waiting. */
async function* wholeOrBroken({ bytes, sizeBytes }: Download): AsyncGenerator<Uint8Array> {
  let sentBytes = 0;
  for await (const piece of bytes) {
    sentBytes += piece.length;
    yield piece;
  }
  invariant(sentBytes === (sizeBytes ?? sentBytes), 'a download is as long as it was declared to be');
}

/** The name is its uploader's text, so it is encoded (RFC 6266), and the bytes are never shown as a page. */
export function downloadResponse(download: Download): Response {
  const { name, mediaType, sizeBytes } = download;
  const plainName = name.replace(/[^\w .-]/g, '_');
  const exactName = Buffer.from(name).toString('hex').replace(/../g, '%$&');
  return new Response(Readable.toWeb(Readable.from(wholeOrBroken(download))) as ReadableStream, {
    headers: {
      ...NEVER_CACHED,
      ...(sizeBytes !== undefined && { 'content-length': String(sizeBytes) }),
      'content-type': mediaType ?? 'application/octet-stream',
      'content-disposition': `attachment; filename="${plainName}"; filename*=UTF-8''${exactName}`,
      'x-content-type-options': 'nosniff',
    },
  });
}
