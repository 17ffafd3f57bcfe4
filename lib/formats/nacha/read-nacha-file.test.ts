import { describe, expect, test } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { recognizePresentment } from '@/lib/formats/presented/read-presented-file';
import { readPresented } from '@/lib/testing/bank-files';
import { outline, sourceOf, toEbcdic } from '@/lib/testing/formats';
import { nachaFile, nachaRecords, overwrite } from '@/lib/testing/nacha';

const DEBIT = { account: '005510022', amountCents: 4210, trace: '071000300000001' };
const CREDIT = { account: '5510022', amountCents: 990, code: 22, addenda: 'RENT', trace: '071000300000002' };

/** Lines: 1 file header, 2 batch header, 3 debit, 4 credit, 5 addenda, 6 batch control, 7 file control. */
const FILE = nachaFile([DEBIT, CREDIT]);

const linesOf = (file) => file.trimEnd().split('\n');
const without = (...lines) =>
  linesOf(FILE)
    .filter((_, index) => !lines.includes(index + 1))
    .join('\n');
const readOne = async (entry, options?) => (await readPresented(nachaFile([entry], options))).records[0];

test('an entry becomes an item that keeps its records', async () => {
  const { records, problems } = await readPresented(FILE);

  expect(problems).toEqual([]);
  expect(records[0]).toEqual({
    line: 3,
    account: '5510022',
    serial: null,
    amountCents: 4210,
    postedDate: '2026-11-25',
    reference: '071000300000001',
    payee: null,
    ach: {
      companyId: '1234567890',
      companyName: 'CITY POWER',
      secCode: 'CCD',
      direction: 'debit',
      purpose: 'payment',
      transactionCode: '27',
      description: 'PAYMENT',
      isConvertedCheck: false,
      records: linesOf(FILE).slice(1, 3),
    },
  });
  expect(records[1].ach).toMatchObject({ direction: 'credit', records: { length: 3 } });
});

describe('framing', () => {
  test.each([
    ['CRLF', FILE.replaceAll('\n', '\r\n')],
    ['no line ends', FILE.replaceAll('\n', '')],
    ['one line end, at the end', `${FILE.replaceAll('\n', '')}\r\n`],
    ['trimmed lines', FILE.replace(/ +$/gm, '')],
    ['blanks past the end', FILE.replaceAll('\n', `${' '.repeat(200)}\n`)],
    ['no padding', without(8, 9, 10)],
    ['a byte-order mark and Ctrl-Z', `\ufeff${FILE}\x1a`],
    ['UTF-16', Buffer.from(`\ufeff${FILE}`, 'utf16le')],
    ['EBCDIC', toEbcdic(FILE.replaceAll('\n', ''))],
  ])('reads the same with %s', async (_name, content) => {
    expect(await readPresented(content, { chunkBytes: 7 })).toEqual(await readPresented(FILE));
  });

  test.each([
    ['UTF-8', FILE.replace('CITY POWER', 'CITÉ POWER'), 'CITÉ POWER'],
    ['Latin-1', Buffer.from(FILE.replace('CITY POWER', 'CITÉ POWER'), 'latin1'), 'CITÉ POWER'],
    ['UTF-8 measured in bytes', FILE.replace('CITY POWER ', 'CITÉ POWER'), 'CITÉ POWER'],
    ['an emoji', FILE.replace('CITY POWER', 'CITY 💡OWER'), 'CITY \ufffdOWER'],
    ['control characters', FILE.replace('CITY POWER', 'CITY\0POWE\x1b'), 'CITY POWE'],
  ])('keeps fields in place after %s', async (_name, content, companyName) => {
    const { records, problems } = await readPresented(content);
    expect([records[0].ach, problems]).toMatchObject([{ companyName, companyId: '1234567890' }, []]);
  });

  test('reads files that follow each other, and one without batches', async () => {
    const { records, problems } = await readPresented(FILE + nachaFile([]) + FILE);
    expect([records.map(({ line }) => line), problems]).toEqual([[3, 4, 23, 24], []]);
  });

  test('leaves a table alone that merely begins with 101', async () => {
    expect(await recognizePresentment(sourceOf('101 271000013,7001,42.10,2027-03-12\n'))).toBe('presented');
  });
});

describe('the posted date', () => {
  test.each([
    ['the settlement day', '2026-11-25', '261120329', '2026-11-25'],
    ['in the year ahead', '2026-12-31', '261231004', '2027-01-04'],
    ['in the year gone', '2027-01-02', '270102365', '2026-12-31'],
    ["in the file's year, when the effective date is stale", '2026-11-25', '251125329', '2026-11-25'],
    ['a leap day number', '2029-01-01', '281229366', '2028-12-31'],
    ['the effective date, without a settlement day', '2026-11-25', '261127   ', '2026-11-27'],
    ['the effective date, when the year has no such day', '2026-12-30', '261230366', '2026-12-30'],
  ])('is %s', async (_name, creationDate, dates, postedDate) => {
    const { records } = await readPresented(overwrite(nachaFile([DEBIT], { creationDate }), 2, 70, dates));
    expect(records[0].postedDate).toBe(postedDate);
  });

  test.each([
    ['261202   ', []],
    ['261203   ', ['warning distant_date 2 effectiveDate']],
  ])('is remarked on when it is over a week after the file: %s', async (dates, problems) => {
    expect(outline(await readPresented(overwrite(FILE, 2, 70, dates)))).toEqual(problems);
  });

  test("falls back on the file's date, and is an error without one", async () => {
    const undated = overwrite(FILE, 2, 70, '000000   ');
    const read = await readPresented(undated);
    expect([read.records[0].postedDate, outline(read)]).toEqual([
      '2026-11-25',
      ['warning assumed_date 2 effectiveDate'],
    ]);
    expect(outline(await readPresented(overwrite(undated, 1, 24, '000000')))).toEqual([
      'error invalid_date 2 effectiveDate',
    ]);
  });
});

describe('kinds of entry', () => {
  test.each([
    [{ secCode: 'ARC', serial: '007001' }, '7001', true],
    [{ secCode: 'RCK', serial: 'A7001' }, null, true],
    [{ secCode: 'BOC', serial: '7001', code: 22 }, null, false],
    [{ secCode: 'BOC', serial: '7001', code: 26, returnCode: 'R01' }, null, false],
    [{ secCode: 'CCD', serial: '7001' }, null, false],
  ])('%j has the serial %j', async (entry, serial, isConvertedCheck) => {
    expect(await readOne({ ...DEBIT, ...entry })).toMatchObject({ serial, ach: { isConvertedCheck } });
  });

  test("a POP serial ends before the terminal's city", async () => {
    const file = overwrite(nachaFile([{ ...DEBIT, secCode: 'POP' }]), 3, 40, '000007001DULUMN');
    expect((await readPresented(file)).records[0].serial).toBe('7001');
  });

  test('an IAT entry has its account and its originator elsewhere', async () => {
    const companyName = 'NORTHERN LIGHTS TRADING COMPANY';
    expect(await readOne({ ...DEBIT, secCode: 'IAT', companyName })).toMatchObject({
      account: '5510022',
      ach: { companyName },
    });
  });

  test.each([
    ['551-00 22', '5510022'],
    ['DDA5510022', 'DDA5510022'],
    ['', '*'],
  ])('the account %j is %j', async (written, account) => {
    expect(await readOne({ ...DEBIT, account: written })).toMatchObject({ account });
  });

  test.each([
    [{ code: 28, amountCents: 0 }, 'prenote', []],
    [{ code: 21, amountCents: 0, secCode: 'COR' }, 'change', []],
    [{ code: 26, returnCode: 'R01' }, 'return', []],
    [{ code: 27, returnCode: 'R01' }, 'payment', []],
    [{ code: 28 }, 'payment', ['warning unexpected_amount 3 amount']],
    [{ code: 26 }, 'payment', ['warning unexpected_amount 3 amount']],
  ])('%j is a %s', async (entry, purpose, problems) => {
    const read = await readPresented(nachaFile([{ ...DEBIT, ...entry }]));
    expect([read.records[0].ach.purpose, outline(read)]).toEqual([purpose, problems]);
  });

  test('accounting advices count towards their wide controls, and are not presented', async () => {
    const totals = `${'123456789012'.padStart(20, '0')}${'0'.repeat(20)}`;
    const read = await readPresented(
      [
        linesOf(FILE)[0],
        nachaRecords({ ...DEBIT, secCode: 'ADV', amountCents: 0 })[0],
        '6822710000135510022        123456789012',
        `82800000010027100001${totals}`,
        `9000001000001000000010027100001${totals}`,
      ].join('\n'),
    );
    expect(read).toMatchObject({
      records: [],
      unpresented: [{ account: '5510022', amountCents: 123_456_789_012 }],
    });
    expect(outline(read)).toEqual(['warning not_presented 2 secCode']);
  });
});

describe('faults', () => {
  test.each([
    ['no file header', without(1), ['error misplaced_record 1']],
    ['no batch header', without(2), ['error misplaced_record 2']],
    ['an addenda without an entry', without(3, 4), ['error misplaced_record 3']],
    ['no batch control', without(6), ['error missing_trailer 6']],
    ['padding in place of the file control', without(7), ['error missing_trailer 7']],
    ['only the start of a header', FILE.slice(0, 20), ['error missing_trailer 1']],
    ['an unknown record', overwrite(FILE, 4, 1, 'X'), ['error unknown_record 4']],
    ['text past the end', overwrite(FILE, 3, 95, ' X'), ['error row_too_long 3']],
    ['an entry after the end', FILE + linesOf(FILE)[2], ['error misplaced_record 11']],
    ['a letter in an amount', overwrite(FILE, 3, 35, 'O'), ['error invalid_amount 3 amount']],
    [
      'an unknown transaction code',
      overwrite(FILE, 3, 2, '70'),
      ['error invalid_transaction_code 3 transactionCode'],
    ],
    ['no SEC code', overwrite(FILE, 2, 51, '   '), ['error invalid_sec_code 2 secCode']],
    ['a wrong file total', overwrite(FILE, 7, 55, '1'), ['error control_total_mismatch 7 totalCreditAmount']],
    ['a wrong count', overwrite(FILE, 6, 10, '2'), ['warning control_count_mismatch 6 entryAndAddendaCount']],
    ['a wrong hash', overwrite(FILE, 7, 22, '9'), ['warning control_hash_mismatch 7 entryHash']],
    ['another company ID', overwrite(FILE, 6, 45, '9'), ['warning control_field_mismatch 6 companyId']],
    ['no trace number', overwrite(FILE, 3, 80, ' '.repeat(15)), ['warning unreturnable_entry 3 traceNumber']],
  ])('%s', async (_name, content, problems) => {
    expect(outline(await readPresented(content))).toEqual(problems);
  });

  test('a total that disagrees is given with the computed one', async () => {
    const { problems } = await readPresented(overwrite(FILE, 6, 29, '9'));
    expect(problems).toMatchObject([
      {
        line: 6,
        field: 'totalDebitAmount',
        message: expect.stringMatching(/batch control.*\$92\.10.*\$42\.10/),
      },
    ]);
  });

  test('an entry cannot gather addenda without end', async () => {
    const addenda = `${linesOf(FILE)[4]}\n`;
    const file = FILE.replace(addenda, addenda.repeat(LIMITS.achAddendaPerEntry + 1));
    expect(outline(await readPresented(file))).toEqual(['error too_many_addenda 10004']);
  });
});
