import { createDocument, type oas31, type ZodOpenApiOverride, type ZodOpenApiPathsObject } from 'zod-openapi';
import { healthSchema } from '@/lib/operations/check-health';
import { healthQuerySchema } from '../answer-health';
import { OPERATIONS } from '../operations';
import { describeOperation, jsonOf } from './describe-operation';
import { WEBHOOKS } from './describe-webhooks';
import { problemAnswer } from './refusals';
import { EVENTS_TAG, TAGS, tagsOf } from './tags';

export const API_ROOT = '/api/v1';

const INTRODUCTION = [
  'Send an API key as `Authorization: Bearer KEY`. IDs are opaque strings, amounts whole cents, dates `YYYY-MM-DD`, and instants ISO 8601 in UTC.',
  'Each route says what it needs. A name such as `view` is a permission, which a client’s users and keys hold on one account or on all. A bank operator or admin holds every permission, and an auditor holds `view` and `run_reports`.',
  'Answers and events may gain fields, enum values and error codes, so accept those that you do not know. An alert’s `path`, a report’s `href` and `links`, and an audit entry’s `before` and `after` are for display, and may change. An input that a route does not know is refused.',
].join('\n\n');

const HEALTH: ZodOpenApiPathsObject = {
  '/health': {
    servers: [{ url: '/api' }],
    get: {
      operationId: 'getHealth',
      summary: 'Ask whether the product is ready',
      description: 'Needs: No key.',
      tags: tagsOf('/health'),
      security: [],
      requestParams: { query: healthQuerySchema },
      responses: {
        200: { description: 'It is ready.', ...jsonOf(healthSchema) },
        503: problemAnswer('The database cannot be reached, or, with `strict`, no worker is alive.'),
      },
    },
  },
};

/** Corrects what zod writes of its own accord, where that would mislead or break a generated client. */
const tidy: ZodOpenApiOverride = ({ zodSchema, jsonSchema, io }) => {
  // A query's `true` or `false` arrives as text, but a client should give it as a boolean.
  const { def } = zodSchema._zod;
  if (def.type === 'pipe' && def.out._zod.def.type === 'boolean') jsonSchema.type = 'boolean';
  if (io === 'output' && jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
  if (jsonSchema.format) delete jsonSchema.pattern;
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
  // An amount in cents outgrows the 32 bits that generators otherwise assume.
  if (jsonSchema.type === 'integer') jsonSchema.format = 'int64';
};

function describeApi(): oas31.OpenAPIObject {
  const paths: ZodOpenApiPathsObject = {};
  for (const operation of OPERATIONS) {
    paths[operation.path] = {
      ...paths[operation.path],
      [operation.method.toLowerCase()]: describeOperation(operation),
    };
  }
  return createDocument(
    {
      openapi: '3.1.0',
      info: { title: 'Positive Pay', version: '1', description: INTRODUCTION },
      servers: [{ url: API_ROOT }],
      tags: [...TAGS, EVENTS_TAG].map(({ name, description }) => ({ name, description })),
      security: [{ apiKey: [] }],
      components: { securitySchemes: { apiKey: { type: 'http', scheme: 'bearer' } } },
      paths: { ...paths, ...HEALTH },
      webhooks: WEBHOOKS,
    },
    { override: tidy },
  );
}

let document: oas31.OpenAPIObject | undefined;

/** Made once, since anyone may ask for it without a key. */
export function openApiDocument(): oas31.OpenAPIObject {
  return (document ??= describeApi());
}
