import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { recordRefusal } from '@/lib/audit-log/record-refusal';
import { isRefusal } from '@/lib/core/errors';
import { parseInput } from '@/lib/core/inputs';
import { identifyCaller, requireOwnIntent, unauthenticated } from './authenticate';
import { once } from './idempotency';
import { API_ROOT, openApiDocument } from './openapi/document';
import type { Operation } from './operation';
import { OPERATIONS } from './operations';
import { countCall } from './rate-limit';
import { readJson, readQuery } from './read-request';
import { receiveUpload } from './receive-upload';
import {
  downloadResponse,
  errorResponse,
  jsonResponse,
  problemResponse,
  textResponse,
  tooManyRequestsResponse,
} from './responses';

const NO_FIELDS: z.ZodType = z.strictObject({});

/** A path that is spelt out, such as `/exceptions/summary`, is tried before one with `{id}` in that place. */
const ROUTES = OPERATIONS.map((operation) => ({
  operation,
  pattern: new RegExp(`^${API_ROOT}${operation.path.replaceAll('.', '\\.').replace('{id}', '([^/]+)')}$`),
})).sort((a, b) => Number(a.operation.path.includes('{')) - Number(b.operation.path.includes('{')));

async function perform(operation: Operation, actor: Actor, id: string, request: Request): Promise<Response> {
  if (operation.kind === 'upload') return receiveUpload(operation, actor, id, request);
  const query = readQuery(new URL(request.url), operation.query);
  if (operation.kind === 'download') return downloadResponse(await operation.run({ actor, id, query }));
  if (operation.kind === 'text')
    return textResponse(await operation.run({ actor, id, query }), operation.mediaType);

  const body = parseInput(operation.body ?? NO_FIELDS, await readJson(request));
  const answer = await once(actor, request, [query, body], () => operation.run({ actor, id, query, body }));
  return jsonResponse(answer, operation.status);
}

async function performFor(
  actor: Actor,
  operation: Operation,
  id: string,
  request: Request,
): Promise<Response> {
  try {
    requireOwnIntent(actor, request);
    return await perform(operation, actor, id, request);
  } catch (error) {
    const attempt = { method: request.method, path: new URL(request.url).pathname };
    if (isRefusal(error)) await recordRefusal(actor, error, attempt);
    throw error;
  }
}

/** Answers any request under `/api/v1`. `signedIn` finds the person behind a browser's cookie. */
export async function handleApiRequest(
  request: Request,
  signedIn: () => Promise<Actor | null>,
): Promise<Response> {
  const { pathname } = new URL(request.url);
  try {
    if (pathname === `${API_ROOT}/openapi.json`) return jsonResponse(openApiDocument());

    const routes = ROUTES.filter(({ pattern }) => pattern.test(pathname));
    if (routes.length === 0) return problemResponse(404, 'not_found', 'There is no such route.');
    const route = routes.find(({ operation }) => operation.method === request.method);
    if (!route) {
      const allowed = [...new Set(routes.map(({ operation }) => operation.method))].join(', ');
      const response = problemResponse(405, 'method_not_allowed', `This route takes ${allowed}.`);
      response.headers.set('allow', allowed);
      return response;
    }

    const actor = await identifyCaller(request, signedIn);
    const waitSeconds = await countCall(actor);
    if (waitSeconds > 0) return tooManyRequestsResponse(waitSeconds);
    if (!actor) throw unauthenticated();
    return await performFor(actor, route.operation, route.pattern.exec(pathname)?.[1] ?? '', request);
  } catch (error) {
    return errorResponse(error);
  }
}
