import { beforeAll, expect, test } from 'vitest';
import { useDatabase } from '@/lib/testing/database';
import { db, transaction } from '../client';
import { copierFor } from './copy-rows';

useDatabase();

beforeAll(() => db().$executeRaw`CREATE TABLE copied (number integer PRIMARY KEY, text text)`);

const columns = { number: ([number]) => number, text: ([, text]) => text };
const copy = (work) => transaction(async () => (await copierFor('copied', columns))(work));
const stored = () => db().$queryRaw`SELECT text FROM copied ORDER BY number`;

test.each([2, 2000])(
  'a refused row among %i fails the copy, and the connection serves again',
  async (count) => {
    const copying = copy(async (writer) => {
      for (let left = count; left > 0; left--) await writer.write([[0, 'x'.repeat(20_000)]]);
    });

    await expect(copying).rejects.toThrow(/duplicate key/);
    expect(await stored()).toEqual([]);
  },
);

test('work that fails in the middle of a copy stores nothing', async () => {
  const copying = copy(async (writer) => {
    await writer.write([[0, 'lost']]);
    throw new Error('The source broke off');
  });

  await expect(copying).rejects.toThrow('The source broke off');
  expect(await stored()).toEqual([]);
});

test('text is stored as it was given, on either side of a flush', async () => {
  const texts = ['a\tb\nc\r', '\\N', '\\.', '', null];
  await copy(async (writer) => {
    for (const [number, text] of texts.entries()) {
      await writer.write([[number, text]]);
      if (number % 2 === 1) await writer.flush();
    }
  });

  expect(await stored()).toEqual(texts.map((text) => ({ text })));
});
