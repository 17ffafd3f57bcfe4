import type { ProblemDetails } from '@/lib/api/schemas';
import type { FieldErrors } from '@/lib/core/errors';

export interface ApiFailure {
  code: string;
  message: string;
  fields: FieldErrors;
}

export type ApiResult<Answer> = { answer: Answer; failure?: never } | { answer?: never; failure: ApiFailure };

export type ApiQuery = Record<string, string | number | boolean | undefined>;

export const UNREACHABLE: ApiFailure = {
  code: 'unreachable',
  message:
    'The bank did not answer. Check your connection, and whether this was saved, before you try again.',
  fields: {},
};

/** A refusal that the page can make for itself, in the shape of the API's. */
export function refusedAt(fields: FieldErrors): { failure: ApiFailure } {
  return { failure: { code: 'invalid', message: Object.values(fields).join(' '), fields } };
}

const SIGNED_OUT = 'You have been signed out. Sign in again in another tab, then try again here.';

/** Empty values are left out, as a form's untouched fields should be. */
export function apiUrl(path: string, query: ApiQuery = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return `/api/v1${path}${search && `?${search}`}`;
}

export function toApiResult<Answer>(status: number, body: unknown): ApiResult<Answer> {
  if (body === null || typeof body !== 'object') return { failure: UNREACHABLE };
  if (status < 300) return { answer: body as Answer };
  const { code, detail, errors } = body as ProblemDetails;
  return { failure: { code, message: status === 401 ? SIGNED_OUT : detail, fields: errors } };
}

/** Pages make their changes through the public API, so there is nothing that only a page can do. */
export async function callApi<Answer>(
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE',
  path: string,
  body?: object,
): Promise<ApiResult<Answer>> {
  try {
    const response = await fetch(apiUrl(path), {
      method,
      ...(body && { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } }),
    });
    return toApiResult(response.status, await response.json());
  } catch {
    return { failure: UNREACHABLE };
  }
}
