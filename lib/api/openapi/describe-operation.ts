import { z } from 'zod';
import type { ZodOpenApiContentObject, ZodOpenApiOperationObject } from 'zod-openapi';
import { LIMITS } from '@/lib/core/limits';
import { PLAIN_BYTES, withoutParameters } from '../media-types';
import { describeNeeds } from '../needs';
import type { Operation } from '../operation';
import { waitSchema } from '../schemas';
import { refusalsOf } from './refusals';
import { tagsOf } from './tags';

const IDEMPOTENCY = z.object({
  'Idempotency-Key': z
    .string()
    .min(1)
    .max(LIMITS.idempotencyKeyCharacters)
    .optional()
    .meta({
      param: { id: 'IdempotencyKey' },
      description: 'A repeat with the same key returns the first answer.',
    }),
});

const OUTCOMES = { 200: 'Done.', 201: 'Created.', 202: 'Accepted, and still under way.' };

export function jsonOf(schema: z.ZodType, example?: object): { content: ZodOpenApiContentObject } {
  return { content: { 'application/json': { schema, example } } };
}

/** OpenAPI 3.1 needs no `format` for raw bytes, but client generators still look for it. */
function bytesOf(mediaTypes: readonly string[] = [PLAIN_BYTES]): { content: ZodOpenApiContentObject } {
  const bytes = { schema: { type: 'string', format: 'binary' } } as const;
  return { content: Object.fromEntries(mediaTypes.map((type) => [withoutParameters(type), bytes])) };
}

function exchange(operation: Operation): Pick<ZodOpenApiOperationObject, 'requestBody' | 'responses'> {
  switch (operation.kind) {
    case 'json': {
      const { body, example, status = 200, answer } = operation;
      return {
        requestBody: body && { required: !body.safeParse({}).success, ...jsonOf(body, example) },
        responses: { [status]: { description: OUTCOMES[status], ...jsonOf(answer) } },
      };
    }
    case 'upload':
      return {
        requestBody: { required: true, description: 'The file itself, not a form.', ...bytesOf() },
        responses: {
          201: { description: 'Processed, whatever its status.', ...jsonOf(operation.answer) },
          202: { description: 'Received, and still processing.', ...jsonOf(operation.answer) },
        },
      };
    case 'download':
      return { responses: { 200: { description: 'The file.', ...bytesOf(operation.mediaTypes) } } };
    case 'text': {
      const content = { [withoutParameters(operation.mediaType)]: { schema: z.string() } };
      return { responses: { 200: { description: OUTCOMES[200], content } } };
    }
  }
}

export function describeOperation(operation: Operation): ZodOpenApiOperationObject {
  const { method, path, name, summary, needs, query } = operation;
  const { requestBody, responses } = exchange(operation);
  return {
    operationId: name,
    summary,
    description: `Needs: ${describeNeeds(needs)}`,
    tags: tagsOf(path),
    requestParams: {
      query: z.object({ ...query?.shape, ...(operation.kind === 'upload' && waitSchema.shape) }),
      ...(path.includes('{id}') && { path: z.object({ id: z.string() }) }),
      ...(method === 'POST' && { header: IDEMPOTENCY }),
    },
    requestBody,
    responses: { ...responses, ...refusalsOf(operation) },
  };
}
