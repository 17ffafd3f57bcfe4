import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { outline, readIssues } from '@/lib/testing/formats';

const HEADER = 'account,check_number,amount,issue_date,payee,notes';
const ROW = '551,7001,42.10,2027-02-03';
const CLEAN = `${HEADER}\n${ROW},Zoë D’Arcy,rent\n`;

function file(...rows: string[]): string {
  return [HEADER, ...rows].join('\n');
}

describe('a file as people save it', () => {
  it.each<[string, string | Buffer]>([
    ['UTF-8 with a mark', `\ufeff${CLEAN}`],
    ['UTF-16 with a mark', iconv.encode(CLEAN, 'utf-16be', { addBOM: true })],
    ['UTF-16 without one', iconv.encode(CLEAN, 'utf-16le')],
    ['UTF-32', iconv.encode(CLEAN, 'utf-32le', { addBOM: true })],
    ['Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
    ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
    ['a DOS end mark', `${CLEAN}\x1a`],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['semicolons and decimal commas', CLEAN.replaceAll(',', ';').replace('.', ',')],
    ['a delimiter hint', `sep=~\n${CLEAN.replaceAll(',', '~')}`],
    ['a title and blank rows', `Checks for March 2027\n\n,,,\n${CLEAN}\n , ,\n`],
    [
      'spaces, capitals and quotes',
      `Account, Check Number, AMOUNT, Issue Date, Payee, Notes\n${ROW}, "Zoë D’Arcy" , rent`,
    ],
    ['a delimiter after every line', CLEAN.replaceAll('\n', ',\n')],
    ['the header repeated', `${CLEAN}\ufeff${HEADER}`],
  ])('reads the same with %s', async (_, content) => {
    expect(await readIssues(content)).toMatchObject({
      records: [{ account: '551', serial: '7001', amountCents: 4210, payee: 'Zoë D’Arcy', notes: 'rent' }],
      problems: [],
    });
  });

  it('settles the encoding from the whole file', async () => {
    const text = file(...Array<string>(3000).fill(`${ROW},Plain,`), `${ROW},Zoë,`);
    expect((await readIssues(iconv.encode(text, 'windows-1252'))).records.at(-1)?.payee).toBe('Zoë');
  });

  it('numbers physical lines across blocks, blank rows and quoted line breaks', async () => {
    const rows = Array<string>(5000).fill(`${ROW},"Ann ""Bo"" Ng\r\nCy Ng",\r\n`);
    const { records } = await readIssues([HEADER, ...rows].join('\r\n'));
    expect(records.map(({ line }) => line)).toEqual(rows.map((_, index) => 2 + 3 * index));
    expect(new Set(records.map(({ payee }) => payee))).toEqual(new Set(['Ann "Bo" Ng|Cy Ng']));
  });
});

describe('a fault in a delimited file', () => {
  it.each<[string, string | Buffer, string[]]>([
    ['nothing', '', ['error no_rows']],
    ['a header alone', HEADER, ['error no_rows']],
    ['a PDF', '%PDF-1.7\n', ['error unsupported_file']],
    ['binary data', Buffer.from([1, 2, 3, 4, 5, 6, 7, 8]), ['error unsupported_file']],
    ['no header', ROW, ['error missing_header']],
    ['a missing column', 'account,check_number,issue_date\n1,2,3', ['error missing_column 1']],
    ['a column named twice', `${HEADER},Amount\n${ROW},,,1`, ['error duplicate_column 1']],
    ['a column that might mark voids', `${HEADER},status\n${ROW},,,void`, ['warning unknown_column 1']],
    ['a check above the header', `${ROW},,\n${CLEAN}`, ['warning row_skipped 1']],
    ['an unquoted comma', file(`${ROW},Acme, Inc.,rent`), ['error too_many_columns 2']],
    ['an unquoted comma before a blank', file(`${ROW},A,`, `${ROW},B, Inc.,`), ['error too_many_columns 3']],
    ['the same in the first row', file(`${ROW},B, Inc.,`, `${ROW},A,`), ['error too_many_columns 2']],
    [
      'the same in every row',
      file(`${ROW},Ng, Ann,`, `${ROW},Acme,Inc.,`),
      ['error too_many_columns 2', 'error too_many_columns 3'],
    ],
    ['what may be the same', file(`${ROW},Ng,Ann,`, `${ROW},Li,Bo,`), ['warning extra_columns 2']],
    ['a delimiter after every row, where nothing can have been cut', file(`${ROW},Acme,,`), []],
    ['a short row', file(`${ROW},Acm`), ['warning too_few_columns 2']],
    ['a quote never closed', file(`${ROW},"Acme,`, `${ROW},B,`), ['error invalid_quotes 2']],
    ['a quote closed a row later', file(`${ROW},"Acme,`, `${ROW},B",`), ['error invalid_quotes 2']],
    ['a quote closed a cell later', file(`${ROW},"Acme,"rent"`), ['error invalid_quotes 2']],
    ['a NUL', file(`${ROW},A\0B,`), ['error invalid_character 2 payee']],
    [
      'a stray byte',
      Buffer.concat([Buffer.from(`${CLEAN}${ROW},A,x`), Buffer.of(0xe9)]),
      ['error invalid_character 3 notes'],
    ],
    ['text encoded twice', file(`${ROW},ZoÃ«,`), ['warning garbled_text 2 payee']],
    ['a failed formula', file(`${ROW},#N/A,`), ['error spreadsheet_error 2 payee']],
    ['an endless payee', file(`${ROW},${'A'.repeat(501)},`), ['error too_long 2 payee']],
    ['a negative amount', file('551,7001,-5.00,2027-02-03,,'), ['error negative_amount 2 amount']],
    ['a check for nothing', file('551,7001,0.00,2027-02-03,,'), ['error zero_amount 2 amount']],
    [
      'blanks',
      file(',,,,Acme,'),
      [
        'error missing_account 2 account',
        'error missing_serial 2 serial',
        'error missing_amount 2 amount',
        'error missing_date 2 issueDate',
      ],
    ],
  ])('is reported: %s', async (_, content, problems) => {
    expect(outline(await readIssues(content))).toEqual(problems);
  });

  it('shows its value in a form that is safe to store', async () => {
    const { problems } = await readIssues(file(`${ROW},A\0${'B'.repeat(200)},`));
    expect(problems[0]?.value).toBe(`A\\u0000${'B'.repeat(78)}…`);
  });
});

describe('a layout that goes by position', () => {
  const row = '551,7001,02032027,42.10,Acme,';

  it('warns of a heading that it did not expect', async () => {
    const read = await readIssues(`Account,Check,Date,Amount,Payee,Void\n${row}`, 'mvb-csv');
    expect([read.records.length, outline(read)]).toEqual([1, ['warning row_skipped 1']]);
  });

  it('keeps the first check when the expected header is absent', async () => {
    const read = await readIssues('7001,42.10,Acme,,2/3/2027,551,I', 'exact-excel');
    expect(read).toMatchObject({ records: [{ serial: '7001' }], problems: [] });
  });

  it('does not take a damaged first check for a heading', async () => {
    const read = await readIssues(`551,n/a,02032027,n/a,Acme,\n${row}`, 'mvb-csv');
    expect(outline(read)).toEqual(['error invalid_serial 1 serial', 'error invalid_amount 1 amount']);
  });

  it('reads apostrophes inside single quotes', async () => {
    const fields = { serial: { column: 1 }, amount: { column: 2 }, payee: { column: 3 } };
    const mapping = { fileType: 'delimited', delimiter: ' ', qualifier: "'", fields } as const;
    const read = await readIssues("7001 5.00 'Pat O'Neil'", mapping, {
      account: '551',
      issueDate: '2027-02-03',
    });
    expect(read).toMatchObject({ records: [{ payee: "Pat O'Neil" }], problems: [] });
  });
});
