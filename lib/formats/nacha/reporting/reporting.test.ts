import { buffer, text } from 'node:stream/consumers';
import { X12Parser } from 'node-x12';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { nachaRecords } from '@/lib/testing/nacha';
import { interchange820 } from '@/lib/testing/x12';
import { holdsWhole820, writeEdi820 } from './write-edi-820';
import { writeCtxCsv, writeEdiCsv } from './write-edi-csv';

function received(given) {
  const entry = {
    account: '4100200300',
    amountCents: 96_981,
    companyId: '1234567890',
    companyName: 'HARBOR FOODS',
    secCode: 'CTX',
    code: 22,
    ...given,
  };
  return {
    ...entry,
    transactionCode: String(entry.code),
    postedDate: '2026-11-25',
    records: nachaRecords(entry),
  };
}

async function read(write, ...entries) {
  const parsed = Papa.parse(await text(write(entries.map(received))), { header: true, skipEmptyLines: true });
  expect(parsed.errors).toEqual([]);
  return { header: parsed.meta.fields, rows: parsed.data };
}

const cellsOf = (rows, ...columns) => rows.map((row) => columns.map((column) => row[column]));

const ADVICE = interchange820([
  'RMR*IV*A-100*PI*970.1*1000*19.90',
  'NTE**Two cartons crushed',
  'REF*PO*7731*Spring order',
  'DTM*003*20261102*0930*CT',
  'ADX*-7.25*04*CM*88',
  'ADX*-2.75*06',
  'RMR*CM*C-7**-.29',
]);

describe('EDI CSV', () => {
  test('has 53 columns, and 32 for CTX only', async () => {
    const [all, ctx] = [(await read(writeEdiCsv, {})).header, (await read(writeCtxCsv, {})).header];
    expect([all.length, ctx.length]).toEqual([53, 32]);
    expect([3, 9, 12, 14, 32, 35, 46, 53].map((column) => all[column - 1])).toEqual([
      'SEC',
      'Entry Detail Amount',
      'Additional Addenda',
      'Sequence #',
      'Description',
      'Receiver ID',
      'Foreign Trace Number',
      'Transaction Code',
    ]);
    expect(ctx).toEqual([...all.slice(0, 2), ...all.slice(3, 11), ...all.slice(13, 34), all[52]]);
  });

  test.each([writeEdiCsv, writeCtxCsv])('%o puts each amount on one row', async (write) => {
    const { rows } = await read(write, { addenda: ADVICE, trace: '071000300000042' });
    const columns = ['Entry Detail Amount', 'Sequence #', 'Segment', 'Invoice Number', 'Net Amount'];
    expect(cellsOf(rows, ...columns, 'Adjustment Payment Amount', 'Description')).toEqual([
      ['969.81', '1', 'RMR', 'A-100', '970.10', '-7.25', 'Spring order'],
      ['', '1', 'ADX', 'A-100', '', '-2.75', ''],
      ['', '1', 'NTE', 'A-100', '', '', 'Two cartons crushed'],
      ['', '2', 'RMR', 'C-7', '-0.29', '', ''],
    ]);
    expect(rows[0]).toMatchObject({
      'Invoice Amount': '1000.00',
      'Discount Amount': '19.90',
      'Adjustment Code': '04',
      'Adjustment Type': 'CM',
      'Adjustment Reference #': '88',
      Date: '2026-11-02',
      Time: '0930',
      'Date/Time Code': 'CT',
      'Reference #': '7731',
      'ODFI ID': '071000301',
    });
    expect(rows.map((row) => row['Trace Number'])).toEqual(Array(4).fill('071000300000042'));
  });

  test('gives an entry without addenda a row, and an international one its parties', async () => {
    const { rows } = await read(writeEdiCsv, { secCode: 'CCD' }, { secCode: 'IAT', addenda: 'Order 12' });
    const columns = [
      'SEC',
      'Entry Detail Amount',
      'Originator City/State',
      'IAT ODFI ID',
      'Foreign Remittance',
    ];
    expect(cellsOf(rows, ...columns)).toEqual([
      ['CCD', '969.81', '', '', ''],
      ['IAT', '969.81', 'Halifax, NS', 'HRBRCATT', 'Order 12'],
    ]);
  });

  test("keeps an originator's formulas as text", async () => {
    const { rows } = await read(writeCtxCsv, {
      companyName: '=1+1',
      addenda: 'RMR*IV*-2.00+3**-12.5\\@A1\\',
    });
    expect(cellsOf(rows, 'Sending Company Name', 'Invoice Number', 'Net Amount', 'Description')).toEqual([
      ["'=1+1", "'-2.00+3", '-12.50', ''],
      ["'=1+1", '', '', "'@A1"],
    ]);
  });

  test.each([
    [writeEdiCsv, 'Additional Addenda'],
    [writeCtxCsv, 'Description'],
  ])('%o runs text too long for a cell on into the next row', async (write, column) => {
    const addenda = 'x'.repeat(LIMITS.csvCellCharacters) + 'the end';
    const { rows } = await read(write, { addenda });
    expect(cellsOf(rows, 'Entry Detail Amount', column)).toEqual([
      ['969.81', addenda.slice(0, -7)],
      ['', 'the end'],
    ]);
  });
});

describe('EDI 820', () => {
  test('is read by an independent parser', async () => {
    const second = interchange820(['RMR*IV*B-1**5']);
    const written = await text(writeEdi820([received({ addenda: ADVICE }), received({ addenda: second })]));
    const lines = written.split('\r\n').slice(0, -1);
    expect(new Set(lines.map(({ length }) => length))).toEqual(new Set([80]));

    const interchanges = new X12Parser(true).parse(lines.map((line) => line.replace(/~ +$/, '~')).join(''));
    const invoicesOf = ({ functionalGroups }) =>
      functionalGroups[0].transactions[0].segments
        .filter(({ tag }) => tag === 'RMR')
        .map((rmr) => rmr.valueOf(2));
    expect([...interchanges.interchanges].map(invoicesOf)).toEqual([['A-100', 'C-7'], ['B-1']]);
  });

  test('keeps a delimiter outside ASCII in one byte', async () => {
    const entry = received({ addenda: ADVICE });
    const records = entry.records.map((record) => record.replaceAll('*', '¦'));
    const written = (await buffer(writeEdi820([{ ...entry, records }]))).toString('latin1');
    expect(written.replaceAll('\r\n', '').trimEnd()).toBe(ADVICE.replaceAll('*', '¦'));
  });

  test('leaves out addenda that are not a whole 820', () => {
    const texts = [ADVICE, ADVICE.slice(0, 240), 'RMR*IV*1**5\\', 'Thank you', ''];
    expect(texts.map((addenda) => holdsWhole820(received({ addenda })))).toEqual([
      true,
      false,
      false,
      false,
      false,
    ]);
  });
});
