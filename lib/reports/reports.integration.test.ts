import { text } from 'node:stream/consumers';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { handleApiRequest } from '@/lib/api/handle-request';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { pool } from '@/lib/db/pool';
import { auditOf, issueCsv, openBank, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { readPdf, readWorkbook } from '@/lib/testing/tables';
import { getReport } from './get-report';
import { renderReport } from './render-report';

useDatabase();

const ID = 'issue-activity';
const [SMALL, LARGE] = ['0004100300', '4100400'];
const LARGE_ROWS = LIMITS.pdfRows + 1;

let bank, user, other, smallId;
beforeAll(async () => {
  bank = await openBank();
  ({ user } = await bank.addClient({ number: SMALL }, { number: LARGE, nickname: 'Payroll' }));
  other = await bank.addClient();
  await upload(user, issueCsv(SMALL, [{ serial: 1, payee: 'Zoë Núñez' }, { serial: 2 }]));
  await upload(
    user,
    issueCsv(
      LARGE,
      Array.from({ length: LARGE_ROWS }, (_, index) => ({ serial: index + 1 })),
    ),
  );
  smallId = (await db().account.findFirst({ where: { number: SMALL } })).id;
});

const lentConnections = () => pool().totalCount - pool().idleCount;
const get = (path) => handleApiRequest(new Request(`http://127.0.0.1:3000/api/v1${path}`), async () => user);

afterEach(async () => {
  vi.useRealTimers();
  await expect.poll(lentConnections).toBe(0);
});

async function beginReading(actor = user) {
  const reader = (await renderReport(actor, ID, 'csv')).bytes[Symbol.asyncIterator]();
  await reader.next();
  return reader;
}

describe('scope', () => {
  test('another client’s account, or its name, is not found', async () => {
    for (const query of [{ account: SMALL }, { accountId: smallId }, { clientId: user.clientId }])
      await expect(getReport(other.user, ID, query)).rejects.toMatchObject({ kind: 'not_found' });
  });

  test('a report covers only the accounts on which reports may be run, and links to no closed door', async () => {
    const narrow = {
      ...user,
      clientWide: [],
      accounts: new Map(
        [...user.accounts.keys()].map((id) => [id, [id === smallId ? 'run_reports' : 'view']]),
      ),
    };
    const { count, filters, data } = await getReport(narrow, ID);

    expect([count, filters[1], data[0].links]).toEqual([2, 'Payables ••0300', {}]);
    await expect(getReport(narrow, ID, { account: LARGE })).rejects.toMatchObject({ kind: 'not_found' });
  });
});

const alteredCursor = Buffer.from(JSON.stringify([ID, false, ['soon', '1', '1']])).toString('base64url');

test.each([
  ['date=2026-11-24', 'date', 'has no filter “date”'],
  ['from=2026-11-24&to=2026-11-01', 'to', 'cannot be before the first'],
  ['amountCentsFrom=5&amountCentsTo=4', 'amountCentsTo', 'cannot be below the lowest'],
  ['type=paid', 'type', 'Choose one of: issue, void, stop.'],
  ['cursor=junk', 'cursor', 'does not belong'],
  [`cursor=${alteredCursor}`, 'cursor', 'does not belong'],
])('%s is refused at its field', async (query, field, message) => {
  expect(await (await get(`/reports/${ID}?${query}`)).json()).toMatchObject({
    status: 422,
    errors: { [field]: expect.stringContaining(message) },
  });
});

describe('a file', () => {
  test('keeps an account’s zeros in a spreadsheet, masks it on paper, and is audited', async () => {
    const download = async (format) =>
      (await get(`/reports/${ID}/content?format=${format}&account=${SMALL}`)).body;

    expect(await text(await download('csv'))).toContain(
      '0004100300,Payables,Issue,1,2026-11-24,100.00,Applied,Zoë Núñez',
    );
    expect((await readWorkbook(await download('xlsx'))).worksheets[0].getCell('A2').value).toBe(SMALL);
    expect((await readPdf(await download('pdf')))[0]).toContain(
      '••0300 Payables Issue 1 Nov 24, 2026 $100.00 Applied Zoë Núñez',
    );
    expect((await auditOf(ID)).at(-1)).toMatchObject({
      clientId: user.clientId,
      summary: 'Downloaded the report Issue Activity as PDF, with 2 rows',
    });
  });

  test('that its format cannot hold is refused before any byte', async () => {
    expect(await (await get(`/reports/${ID}/content?format=pdf`)).json()).toMatchObject({
      status: 413,
      code: 'too_many_rows',
    });
  });

  test('shows one moment, whatever arrives while it is read', async () => {
    const { bytes } = await renderReport(user, ID, 'csv', { account: LARGE });
    await upload(user, issueCsv(LARGE, [{ serial: 999_999 }]));

    expect((await text(bytes)).trim().split('\r\n')).toHaveLength(1 + LARGE_ROWS);
  });

  test.each(['csv', 'xlsx'])('in %s gives its connection back when its reader leaves', async (format) => {
    const reader = (await get(`/reports/${ID}/content?format=${format}`)).body.getReader();
    await reader.read();
    await reader.cancel();

    await expect.poll(lentConnections).toBe(0);
  });

  test('is refused while one client’s slow readers hold their share, and others still get theirs', async () => {
    const readers = [];
    while (readers.length < LIMITS.reportFilesAtOncePerClient) readers.push(await beginReading());

    await expect(beginReading()).rejects.toMatchObject({ code: 'reports_busy' });
    readers.push(await beginReading(other.user));
    await readers.shift().return();
    readers.push(await beginReading());
    await Promise.all(readers.map((reader) => reader.return()));
  });

  test('is broken off, and not cut short, when its reader stalls or never comes', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    await renderReport(user, ID, 'csv');
    const stalled = await beginReading();
    vi.advanceTimersByTime(LIMITS.reportStallSeconds * 1000);
    vi.useRealTimers();

    await expect.poll(lentConnections).toBe(0);
    await expect(stalled.next()).rejects.toThrow('broken off');
  });
});
