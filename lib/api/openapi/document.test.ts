import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, test } from 'vitest';
import { WEBHOOK_EVENTS } from '@/lib/webhooks/event-catalog';
import { OPERATIONS } from '../operations';
import { openApiDocument } from './document';

const served = () => JSON.parse(JSON.stringify(openApiDocument()));
const document = served();
const operationsIn = (paths) =>
  Object.entries(paths).flatMap(([path, { servers, ...methods }]) =>
    Object.entries(methods).map(([method, operation]) => ({
      route: `${method.toUpperCase()} ${path}`,
      ...operation,
    })),
  );
const ALL = [...operationsIn(document.paths), ...operationsIn(document.webhooks)];

test('it is valid OpenAPI 3.1, and all that it refers to exists', async () => {
  const validator = new Validator();
  expect(await validator.validate(served())).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  expect(() => validator.resolveRefs()).not.toThrow();
});

test('it holds every route, the health check and every webhook event', () => {
  expect(
    operationsIn(document.paths)
      .map(({ route }) => route)
      .sort(),
  ).toEqual([...OPERATIONS.map(({ method, path }) => `${method} ${path}`), 'GET /health'].sort());
  expect(document.paths['/health']).toMatchObject({ servers: [{ url: '/api' }], get: { security: [] } });
  expect(Object.keys(document.webhooks)).toEqual(WEBHOOK_EVENTS.map(({ type }) => type));
});

test('every operation has a name of its own that a generated client can use', () => {
  const names = ALL.map(({ operationId }) => operationId);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  expect(names.filter((name) => !/^[a-z][A-Za-z\d]+$/.test(name ?? ''))).toEqual([]);
});

test('every operation has one tag, and every tag an operation', () => {
  expect(ALL.filter(({ tags }) => tags.length !== 1).map(({ route }) => route)).toEqual([]);
  expect(new Set(ALL.flatMap(({ tags }) => tags))).toEqual(new Set(document.tags.map(({ name }) => name)));
});

test('shared schemas have names that a person chose, and answers are open to new fields', () => {
  expect(Object.keys(document.components.schemas).filter((name) => !/^[A-Z][A-Za-z\d]+$/.test(name))).toEqual(
    [],
  );
  expect(document.components.schemas.Check).not.toHaveProperty('additionalProperties');
  expect(
    document.paths['/clients'].post.requestBody.content['application/json'].schema.additionalProperties,
  ).toBe(false);
});

test('every list takes a limit and a cursor, and answers with both cursors', () => {
  const lists = OPERATIONS.filter(
    ({ method, answer }) => method === 'GET' && answer?.shape?.data?.type === 'array',
  );
  const unpaged = lists.filter(
    ({ query, answer: { shape } }) =>
      !(query?.shape.limit && query.shape.cursor && shape.nextCursor && shape.previousCursor),
  );
  expect(lists.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['/checks', '/layouts', '/reports/{id}']),
  );
  expect(unpaged.map(({ path }) => path)).toEqual([]);
});

test('a switch in a query is a boolean', () => {
  const { parameters } = document.paths['/issue-files'].post;
  expect(parameters.find(({ name }) => name === 'wait').schema.type).toBe('boolean');
});

test('a route says what it needs, in permissions or in roles', () => {
  expect(document.paths['/checks/{id}/void'].post.description).toBe('Needs: `view` and `void`.');
  expect(document.paths['/clients'].post.description).toBe('Needs: The role of bank operator or bank admin.');
});

test('every route can be refused, and a change can also conflict', () => {
  const statusesOf = (operation) => Object.keys(operation.responses).join(' ');
  expect(statusesOf(document.paths['/checks'].get)).toBe('200 401 403 404 422 429 default');
  expect(statusesOf(document.paths['/checks'].post)).toBe('201 401 403 404 409 413 422 429 default');
});
