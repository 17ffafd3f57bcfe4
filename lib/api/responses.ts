import { STATUS_CODES } from 'node:http';
import { Readable } from 'node:stream';
import { type FieldErrors, isRefusal, type RefusalKind } from '@/lib/core/errors';
import { log } from '@/lib/core/log';
import type { Download } from '@/lib/files/read-stored-file';
import type { ProblemDetails } from './schemas';

const NEVER_CACHED = { 'cache-control': 'no-store' };

const STATUSES: Record<RefusalKind, number> = {
  unauthenticated: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  too_large: 413,
  invalid: 422,
};

export function jsonResponse(body: unknown, status = 200): Response {
  return Response.json(body, { status, headers: NEVER_CACHED });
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
  };
  const challenge = status === 401 && { 'www-authenticate': 'Bearer' };
  return Response.json(problem, {
    status,
    headers: { ...NEVER_CACHED, ...challenge, 'content-type': 'application/problem+json' },
  });
}

export function errorResponse(error: unknown): Response {
  if (isRefusal(error)) return problemResponse(STATUSES[error.kind], error.code, error.message, error.fields);
  log.error({ err: error }, 'A request failed');
  return problemResponse(500, 'internal_error', 'Something went wrong on our side. Try again in a moment.');
}

/** The name is its uploader's text, so it is encoded (RFC 6266), and the bytes are never shown as a page. */
export function downloadResponse({ name, mediaType, sizeBytes, bytes }: Download): Response {
  const plainName = name.replace(/[^\w .-]/g, '_');
  const exactName = Buffer.from(name).toString('hex').replace(/../g, '%$&');
  return new Response(Readable.toWeb(Readable.from(bytes)) as ReadableStream, {
    headers: {
      ...NEVER_CACHED,
      ...(sizeBytes !== undefined && { 'content-length': String(sizeBytes) }),
      'content-type': mediaType ?? 'application/octet-stream',
      'content-disposition': `attachment; filename="${plainName}"; filename*=UTF-8''${exactName}`,
      'x-content-type-options': 'nosniff',
    },
  });
}
