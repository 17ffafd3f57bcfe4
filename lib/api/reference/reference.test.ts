import { expect, test } from 'vitest';
import { API_ROOT, openApiDocument } from '../openapi/document';
import { OPERATIONS } from '../operations';
import { filterSections, listSections } from './list-sections';
import { readEntry } from './read-entry';
import { shapeOf } from './shape';

const document = openApiDocument();
const sections = listSections(document);
const entryOf = (id) =>
  readEntry(
    document,
    sections.flatMap(({ routes }) => routes).find((route) => route.id === id),
  );

test("every route's example is a request that its schemas accept", () => {
  for (const { name, method, path, query, body } of OPERATIONS) {
    const { curl } = entryOf(name);
    const url = new URL(/"\$URL(.*?)"/.exec(curl)[1], 'http://example.com');
    expect.soft(url.pathname, name).toBe(API_ROOT + path.replace('{id}', '$ID'));
    expect.soft(/-X (\w+)/.exec(curl)?.[1] ?? 'GET', name).toBe(method);
    expect.soft(query?.safeParse(Object.fromEntries(url.searchParams)).error?.message, curl).toBeUndefined();
    expect.soft(body?.safeParse(JSON.parse(/-d '(.*)'/s.exec(curl)[1])).error?.message, curl).toBeUndefined();
  }
});

test('an example saves a download, and sends a key only where one is needed', () => {
  expect(entryOf('downloadOutgoingFile').curl).toMatch(/^curl -OJ .*Bearer \$KEY"$/s);
  expect(entryOf('getHealth').curl).toBe('curl "$URL/api/health"');
});

test('an entry spells out a named answer, and finds a shared parameter', () => {
  const { answer, parameters } = entryOf('decideException');
  expect(answer.shape.object).toBe('Exception');
  expect(answer.shape.fields).toContainEqual(
    expect.objectContaining({ name: 'decision', nullable: true, values: ['pay', 'return'] }),
  );
  expect(parameters.flatMap(({ fields }) => fields.map(({ name }) => name))).toEqual([
    'id',
    'Idempotency-Key',
  ]);
});

test.each([
  [
    { type: 'string', format: 'date' },
    { type: 'date', nullable: false },
  ],
  [
    { type: 'integer', minimum: 1, maximum: 1000, default: 100 },
    { limits: ['1 to 1,000.', 'By default `100`.'] },
  ],
  [
    { anyOf: [{ $ref: '#/components/schemas/Check' }, { type: 'null' }], description: 'Ours.' },
    { object: 'Check', nullable: true, description: 'Ours.' },
  ],
  [
    { type: 'array', items: { type: 'string', enum: ['a', 'b'] } },
    { type: 'list of string', values: ['a', 'b'] },
  ],
  [{ type: 'object', additionalProperties: { type: 'integer' } }, { type: 'map of integer' }],
  [
    { oneOf: [{ type: 'string' }, { type: 'integer' }] },
    { type: 'one of these', alternatives: [{ type: 'string' }, { type: 'integer' }] },
  ],
  [
    { type: 'object', properties: { a: {}, b: {} }, required: ['b'] },
    {
      fields: [
        { name: 'a', required: false },
        { name: 'b', required: true },
      ],
    },
  ],
])('%j reads as %j', (schema, shape) => {
  expect(shapeOf(schema)).toMatchObject(shape);
});

test('a search needs every word, in any order and either case', () => {
  const found = (search) =>
    filterSections(sections, search).flatMap(({ routes }) => routes.map(({ id }) => id));
  expect(found('UNVOID post')).toEqual(['unvoidCheck']);
  expect(found('unvoid get')).toEqual([]);
  expect(filterSections(sections, '')).toEqual(sections);
});
