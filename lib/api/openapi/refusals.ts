import { z } from 'zod';
import type { ZodOpenApiResponseObject, ZodOpenApiResponsesObject } from 'zod-openapi';
import type { Operation } from '../operation';
import { problemDetailsSchema } from '../schemas';

export function problemAnswer(description: string): ZodOpenApiResponseObject {
  return { description, content: { 'application/problem+json': { schema: problemDetailsSchema } } };
}

function shared(id: string, description: string): ZodOpenApiResponseObject {
  return { id, ...problemAnswer(description) };
}

const ON_ANY_ROUTE: ZodOpenApiResponsesObject = {
  401: shared('Unauthenticated', 'There is no valid key.'),
  403: shared('Forbidden', 'The caller is not entitled to this.'),
  404: shared(
    'NotFound',
    "A record is missing, another client's, or on an account that the caller may not view.",
  ),
  422: shared('Invalid', 'An input is wrong, unknown or repeated. `errors` names each.'),
  429: {
    ...shared('TooManyRequests', 'Too many calls. Wait for the seconds in `Retry-After`.'),
    headers: z.object({ 'Retry-After': z.int() }),
  },
  default: shared('OtherProblem', 'Any other refusal, or a fault of ours.'),
};

const CONFLICT = shared('Conflict', "A record's state is in the way, and `code` names it.");
const TOO_LARGE = shared('TooLarge', 'The body is over its limit.');

export function refusalsOf(operation: Operation): ZodOpenApiResponsesObject {
  const takesBody = operation.kind === 'upload' || (operation.kind === 'json' && operation.body);
  const meetsState = operation.method !== 'GET' || operation.kind === 'download';
  return { ...ON_ANY_ROUTE, ...(meetsState && { 409: CONFLICT }), ...(takesBody && { 413: TOO_LARGE }) };
}
