import { z } from 'zod';
import { createDocument, type ZodOpenApiOperationObject, type ZodOpenApiPathsObject } from 'zod-openapi';
import type { Operation } from './operation';
import { OPERATIONS } from './operations';
import { problemDetailsSchema, waitSchema } from './schemas';

export const API_ROOT = '/api/v1';

const BYTES = { content: { 'application/octet-stream': {} } };

const PROBLEM = {
  description: 'The request was refused.',
  content: { 'application/problem+json': { schema: problemDetailsSchema } },
};

const IDEMPOTENCY = z.object({
  'Idempotency-Key': z.string().optional().describe('A repeat with the same key returns the first answer.'),
});

function jsonOf(schema: z.ZodType): { content: { 'application/json': { schema: z.ZodType } } } {
  return { content: { 'application/json': { schema } } };
}

function exchange(operation: Operation): Pick<ZodOpenApiOperationObject, 'requestBody' | 'responses'> {
  switch (operation.kind) {
    case 'json':
      return {
        requestBody: operation.body && { required: true, ...jsonOf(operation.body) },
        responses: { [operation.status ?? 200]: { description: 'Done.', ...jsonOf(operation.answer) } },
      };
    case 'upload':
      return {
        requestBody: { required: true, ...BYTES },
        responses: {
          201: { description: 'Processed, whatever its status.', ...jsonOf(operation.answer) },
          202: { description: 'Received, and still processing.', ...jsonOf(operation.answer) },
        },
      };
    case 'download':
      return { responses: { 200: { description: 'The file.', ...BYTES } } };
  }
}

function describe(operation: Operation): ZodOpenApiOperationObject {
  const { method, path, summary, query } = operation;
  const { requestBody, responses } = exchange(operation);
  return {
    summary,
    tags: path.split('/').slice(1, 2),
    requestParams: {
      query: z.object({ ...query?.shape, ...(operation.kind === 'upload' && waitSchema.shape) }),
      ...(path.includes('{id}') && { path: z.object({ id: z.string() }) }),
      ...(method === 'POST' && { header: IDEMPOTENCY }),
    },
    requestBody,
    responses: { ...responses, '4XX': PROBLEM },
  };
}

export function openApiDocument(): object {
  const paths: ZodOpenApiPathsObject = {};
  for (const operation of OPERATIONS) {
    paths[operation.path] = {
      ...paths[operation.path],
      [operation.method.toLowerCase()]: describe(operation),
    };
  }
  return createDocument({
    openapi: '3.1.0',
    info: { title: 'Positive Pay', version: '1' },
    servers: [{ url: API_ROOT }],
    security: [{ apiKey: [] }],
    components: { securitySchemes: { apiKey: { type: 'http', scheme: 'bearer' } } },
    paths,
  });
}
