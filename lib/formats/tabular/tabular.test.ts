import { randomBytes } from 'node:crypto';
import { buffer, text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { readPdf, readWorkbook } from '@/lib/testing/tables';
import { requireRoom } from './file-formats';
import { writeTableCsv } from './write-table-csv';
import { writeTableExcel } from './write-table-excel';
import { writeTablePdf } from './write-table-pdf';

const HEAD = {
  issuer: 'Lakeshore Bank',
  title: 'Sample Items',
  filters: ['All accounts', 'Posted: Nov 25, 2026'],
  notes: ['This period is still open.'],
  figures: [{ label: 'Returned', type: 'money', value: 4200, count: 3 }],
  columns: [
    { label: 'Account', type: 'identifier' },
    { label: 'Payee', type: 'text' },
    { label: 'Posted', type: 'date' },
    { label: 'Decided', type: 'instant' },
    { label: 'Share', type: 'percent' },
    { label: 'Amount', type: 'money' },
  ],
  rowCount: 2,
  totals: [null, null, null, null, null, 123_406],
  madeAt: new Date('2026-11-26T03:00:00Z'),
  timeZone: 'America/Chicago',
};
const ROWS = [
  ['00012345678901234567', 'Muñoz & Lefèvre', '2026-11-25', '2026-11-26T01:30:00.000Z', 12.5, 123_456],
  ['7', '=SUM(A1:A9)', null, null, null, -50],
];
const rowOf = (payee) => ['7', payee, null, null, null, 100];

test('a CSV keeps zeros, defuses formulas and has no line of totals', async () => {
  expect((await text(writeTableCsv(HEAD, [ROWS]))).split('\r\n')).toEqual([
    'Account,Payee,Posted,Decided,Share,Amount',
    '00012345678901234567,Muñoz & Lefèvre,2026-11-25,2026-11-25 19:30:00,12.5,1234.56',
    `7,"'=SUM(A1:A9)",,,,-0.50`,
    '',
  ]);
});

describe('a workbook', () => {
  test('has real numbers and dates, text that stays text, a frozen header and totals', async () => {
    const [sheet, summary] = (await readWorkbook(writeTableExcel(HEAD, [ROWS]))).worksheets;

    expect(sheet.getRow(2).values.slice(1)).toEqual([
      '00012345678901234567',
      'Muñoz & Lefèvre',
      new Date('2026-11-25T00:00:00Z'),
      new Date('2026-11-25T19:30:00Z'),
      0.125,
      1234.56,
    ]);
    expect(sheet.getCell('B3')).toMatchObject({ value: '=SUM(A1:A9)', formula: undefined, numFmt: '@' });
    expect([sheet.getCell('A4').value, sheet.getCell('F4').value]).toEqual(['Total', 1234.06]);
    expect(sheet.views).toMatchObject([{ state: 'frozen', ySplit: 1 }]);
    expect(summary.getColumn(1).values).toEqual(expect.arrayContaining([...HEAD.filters, ...HEAD.notes]));
    expect(summary.lastRow.values.slice(1)).toEqual(['Returned', 42, 3]);
  });

  test('survives a character that XML forbids, and a date that Excel lacks', async () => {
    const book = await readWorkbook(writeTableExcel(HEAD, [[['7', 'A\uFFFFB', '1850-01-02']]]));
    expect(book.worksheets[0].getRow(2).values.slice(2)).toEqual(['A\uFFFDB', '1850-01-02']);
  });

  test('takes rows no faster than it is read, and lets go of them when its reader leaves', async () => {
    const source = { sentBytes: 0, closed: false };
    function* noise() {
      try {
        for (let batch = 0; batch < 1000; batch++) {
          source.sentBytes += 50_000;
          yield Array.from({ length: 50 }, () => rowOf(randomBytes(1000).toString('base64')));
        }
      } finally {
        source.closed = true;
      }
    }
    let readBytes = 0;
    for await (const piece of writeTableExcel(HEAD, noise())) if ((readBytes += piece.length) > 1e6) break;

    await expect.poll(() => source.closed).toBe(true);
    expect(source.sentBytes).toBeLessThan(10e6);
  });

  test('breaks off when its rows fail', async () => {
    function* failing() {
      yield ROWS;
      throw new Error('The connection was lost');
    }
    await expect(buffer(writeTableExcel(HEAD, failing()))).rejects.toThrow('The connection was lost');
  });
});

describe('a PDF', () => {
  test('says what it is, and prints accents, figures and totals', async () => {
    const [page, ...others] = await readPdf(writeTablePdf(HEAD, [ROWS]));

    expect(others).toEqual([]);
    for (const words of [
      'Lakeshore Bank\nSample Items\nAll accounts · Posted: Nov 25, 2026 · 2 rows\nThis period is still open.',
      'Returned\n$42.00\n3 items',
      'Muñoz & Lefèvre Nov 25, 2026 Nov 25, 2026 19:30 12.5% $1,234.56',
      'Total $1,234.06',
    ])
      expect(page).toContain(words);
  });

  test('marks a character that its font lacks, and explains the mark', async () => {
    const [page] = await readPdf(writeTablePdf(HEAD, [[rowOf('Nguye\u0302\u0303n 山田')]]));
    expect(page).toContain('Nguyễn \uFFFD\uFFFD');
    expect(page).toContain('\uFFFD stands for a character');
  });

  test('repeats its header, numbers its pages, and loses no text, even of a row taller than a page', async () => {
    const rows = [
      ...Array.from({ length: 80 }, (_, index) => rowOf(`Payee ${index}.`)),
      rowOf('Ж'.repeat(6000)),
    ];
    const pages = await readPdf(writeTablePdf(HEAD, [rows]));

    expect(pages.length).toBeGreaterThan(3);
    for (const [index, page] of pages.entries()) {
      expect(page).toContain('Account Payee Posted Decided Share Amount');
      expect(page).toContain(`Page ${index + 1} of ${pages.length}`);
    }
    expect(pages.join().match(/Payee \d+\./g)).toHaveLength(80);
    expect(pages.join().match(/Ж/g)).toHaveLength(6000);
  });
});

test.each([
  ['xlsx', LIMITS.excelRows, '1,048,575 rows, and Excel holds at most 1,048,574'],
  ['pdf', LIMITS.pdfRows, '10,001 rows, and PDF holds at most 10,000'],
])('%s refuses one row more than it holds', (format, most, message) => {
  expect(() => requireRoom(format, most)).not.toThrow();
  expect(() => requireRoom(format, most + 1)).toThrow(message);
});
