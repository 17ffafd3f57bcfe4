import { expect, test } from 'vitest';
import { pageInMemory } from './page-in-memory';

const SORT = { name: 'rank', keysOf: ({ rank, name }) => [rank, name] };
const ROWS = [
  { rank: 10, name: 'a' },
  { rank: 9, name: 'Pe\u00f1a' },
  { rank: 9, name: 'Pen\u0303a' },
  { rank: -1, name: 'z' },
  { rank: 9, name: 'b' },
];
const SORTED = [3, 4, 2, 1, 0].map((index) => ROWS[index]);

test.each([1, 2, 3, 5])('pages of %i hold every row once, in either direction', (limit) => {
  const pages = [pageInMemory(SORT, { limit }, ROWS)];
  while (pages.at(-1).nextCursor)
    pages.push(pageInMemory(SORT, { limit, cursor: pages.at(-1).nextCursor }, ROWS));

  expect(pages.flatMap(({ data }) => data)).toEqual(SORTED);
  expect(pages[0].previousCursor).toBeNull();
  expect(
    pages.slice(1).map(({ previousCursor: cursor }) => pageInMemory(SORT, { limit, cursor }, ROWS)),
  ).toEqual(pages.slice(0, -1));
});

test('the next page is the same once the rows of the first have gone', () => {
  const { nextCursor: cursor } = pageInMemory(SORT, { limit: 2 }, ROWS);
  expect(pageInMemory(SORT, { cursor }, SORTED.slice(2)).data).toEqual(SORTED.slice(2));
});

test("another list's cursor is refused, as is one that is made up", () => {
  const { nextCursor } = pageInMemory({ ...SORT, name: 'other' }, { limit: 1 }, ROWS);
  for (const cursor of [nextCursor, 'x'])
    expect(() => pageInMemory(SORT, { cursor }, ROWS)).toThrow('does not belong to this list');
});
