import { beforeAll, expect, test } from 'vitest';
import { db } from '@/lib/db/client';
import { issueCsv, openBank, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { searchChecks } from './search-checks';

useDatabase();

/** Each file of four checks straddles the start of one of these. Some gaps are wider than the eras tried. */
const ERAS = [1, 2, 3, 9, 10, 11, 30, 39];
const isAcme = (serial) => serial % 4 !== 0;
const serials = Array.from({ length: ERAS.length * 4 }, (_, index) => index + 1);

let user;
beforeAll(async () => {
  const bank = await openBank('2026-11-26T11:00:00Z');
  const client = await bank.addClient();
  user = client.user;
  for (const [index, era] of ERAS.entries()) {
    await db().$executeRaw`SELECT setval('issued_checks_id_seq', ${era * 2 ** 18 - 3}::bigint)`;
    const rows = serials.slice(index * 4, index * 4 + 4);
    await upload(
      user,
      issueCsv(
        client.account,
        rows.map((serial) => ({ serial, payee: isAcme(serial) ? 'Acme' : 'Best' })),
      ),
    );
  }
  expect(await db().issuedCheck.groupBy({ by: 'era' })).toHaveLength(12);
});

async function walk(search, direction, cursor) {
  const page = await searchChecks(user, { payee: 'cme', ...search, cursor });
  return page[direction] ? [page, ...(await walk(search, direction, page[direction]))] : [page];
}

const serialsOn = (pages) => pages.flatMap(({ data }) => data.map(({ serial }) => Number(serial)));

test.each([
  ['desc', 2],
  ['desc', 7],
  ['asc', 2],
  ['asc', 7],
])(
  'a payee search in %s order, %i to a page, finds each check once, forward and back',
  async (order, limit) => {
    const expected = order === 'asc' ? serials.filter(isAcme) : serials.filter(isAcme).reverse();

    const forward = await walk({ order, limit }, 'nextCursor');
    const back = await walk({ order, limit }, 'previousCursor', forward.at(-1).previousCursor);

    expect(serialsOn(forward)).toEqual(expected);
    expect(serialsOn([...back.reverse(), forward.at(-1)])).toEqual(expected);
  },
);
