import type { oas31 } from 'zod-openapi';
import { curlExample } from './curl-example';
import type { Route } from './list-sections';
import { nameOf, resolve, type Schema } from './resolve';
import { type Field, type Shape, shapeOf } from './shape';

export interface Payload {
  mediaTypes: string[];
  /** Only for JSON. A named object is spelt out. */
  shape?: Shape;
}

export interface Answer extends Payload {
  outcomes: { status: string; description: string }[];
}

/** All that the reference says of one route or event. */
export interface Entry {
  parameters: { place: string; fields: Field[] }[];
  body?: Payload;
  answer: Answer;
  refusalStatuses: string[];
  curl?: string;
}

const PLACES = { path: 'Path', query: 'Query', header: 'Headers' };

function payloadOf(document: oas31.OpenAPIObject, content: oas31.ContentObject = {}): Payload {
  const mediaTypes = Object.keys(content);
  const schema: Schema | undefined = content['application/json']?.schema;
  if (!schema || schema.format === 'binary') return { mediaTypes };
  const object = schema.$ref && nameOf(schema.$ref);
  return { mediaTypes, shape: { ...shapeOf(resolve<Schema>(document, schema)), object } };
}

function parametersOf(
  document: oas31.OpenAPIObject,
  { parameters = [] }: oas31.OperationObject,
): Entry['parameters'] {
  const all = parameters.map((parameter) => resolve<oas31.ParameterObject>(document, parameter));
  return Object.entries(PLACES)
    .map(([key, place]) => ({
      place,
      fields: all
        .filter((parameter) => parameter.in === key)
        .map(({ name, required = false, schema = {} }) => ({ ...shapeOf(schema), name, required })),
    }))
    .filter(({ fields }) => fields.length > 0);
}

export function readEntry(document: oas31.OpenAPIObject, route: Route): Entry {
  const { operation } = route;
  const responses = Object.entries((operation.responses ?? {}) as Record<string, oas31.ResponseObject>);
  const successes = responses.filter(([status]) => status.startsWith('2'));
  const body = operation.requestBody && resolve<oas31.RequestBodyObject>(document, operation.requestBody);
  return {
    parameters: parametersOf(document, operation),
    body: body && payloadOf(document, body.content),
    answer: {
      ...payloadOf(document, successes[0]?.[1].content),
      outcomes: successes.map(([status, { description }]) => ({ status, description })),
    },
    refusalStatuses: responses.map(([status]) => status).filter((status) => /^[45]/.test(status)),
    curl: route.isEvent ? undefined : curlExample(document, route),
  };
}
