import { describe, expect, it } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { bai2File, readPresented } from '@/lib/testing/bank-files';
import { outline, toEbcdic } from '@/lib/testing/formats';

const CHECK = '16,475,4210,Z,0009,07001,Check Paid/';
const LINES = bai2File([CHECK], 4210);
const HEADING = {
  account: '5510022',
  asOfDate: '2027-03-12',
  asOfTime: null,
  isFinal: true,
  isPriorDay: true,
  isCorrection: false,
  currency: 'USD',
};

const read = (lines: string[], options = {}) => readPresented(lines.join('\n'), options);

describe('a prior-day report', () => {
  it('gives its paid checks, transactions and balances', async () => {
    const account = '03,005510022,,015,-300,,,400,+04210,1,Z/';
    const file = await read(
      bai2File([CHECK, '16,142,90,,,,ACME, INC./PAY', '16,890,,,,,Hello'], 8210, { account }),
    );
    expect(file.problems).toEqual([]);
    expect(file.records).toEqual([
      {
        line: 4,
        account: '5510022',
        serial: '7001',
        amountCents: 4210,
        postedDate: '2027-03-12',
        reference: '0009',
        payee: null,
      },
    ]);
    expect(file.balances).toEqual([
      { ...HEADING, typeCode: '015', amountCents: -300, itemCount: null },
      { ...HEADING, typeCode: '400', amountCents: 4210, itemCount: 1 },
    ]);
    expect(file.transactions).toMatchObject([
      { ...HEADING, line: 4, direction: 'debit', bankReference: '0009', customerReference: '07001' },
      { direction: 'credit', amountCents: 90, bankReference: null, text: 'ACME, INC./PAY' },
      { direction: null, amountCents: 0, text: 'Hello' },
    ]);
  });

  it.each([
    ['CRLF', LINES.join('\r\n')],
    ['CR', LINES.join('\r') + '\r'],
    ['blank lines and padding', `\ufeff\n${LINES.join('  \n\n')}\x1a\0`],
    ['one line', LINES.join('')],
    ['records apart by blanks', LINES.join('  ')],
    ['blanks after commas', LINES.join('\n').replaceAll(',', ', ')],
    ['no slashes', LINES.join('\n').replaceAll('/', '')],
    ['UTF-16', Buffer.from(`\ufeff${LINES.join('\n')}`, 'utf16le')],
    ['EBCDIC blocks', toEbcdic(LINES.map((line) => line.replace('Paid/', 'Paid').padEnd(80)).join(''))],
  ])('is read with %s', async (_, content) => {
    expect(await readPresented(content)).toMatchObject({
      records: [{ serial: '7001', amountCents: 4210 }],
      transactions: [{ text: 'Check Paid' }],
      problems: [],
    });
  });

  it.each(['', 'Z', '0', '1', '2', 'V,270312,', 'V,270312,14:59:35', 'S,1,,3', 'D,0', 'D,2,0,10,1,4200'])(
    'finds the fields after the funds type "%s"',
    async (funds) => {
      const account = `03,5510022,,400,5,1,${funds},015,7,,/`;
      expect(await read(bai2File([`16,475,4210,${funds},0009,7001,/`], 4222, { account }))).toMatchObject({
        records: [{ serial: '7001', reference: '0009' }],
        balances: [{ amountCents: 5 }, { amountCents: 7 }],
        problems: [],
      });
    },
  );

  it.each([
    ['between a code and its amount', '03,1,,400/\n88,5,1,,015,7,,/'],
    ['after a comma too many', '03,1,,400,5,1,,/\n88,015,7,,/'],
    ['without the funds type', '03,1,,400,5,1/\n88,015,7/'],
    ['after a bare balance', '03,1,,010,5/\n88,015,7/'],
    ['after an empty summary', '03,1,,,,,,010,5,,/\n88,015,7/'],
  ])('continues an account %s', async (_, account) => {
    expect(await read(bai2File([], 12, { account }))).toMatchObject({
      balances: [{ amountCents: 5 }, { typeCode: '015', amountCents: 7 }],
      problems: [],
    });
  });

  it('keeps the pieces of text, with their slashes and commas', async () => {
    const file = await read(bai2File(['16,195,1,,A/B/', '88,C,DUE 1/16,2027', '88,/MX 22/03,66/'], 1));
    expect(file).toMatchObject({
      transactions: [{ bankReference: 'A/B', customerReference: 'C', text: 'DUE 1/16,2027\n/MX 22/03,66' }],
      problems: [],
    });
  });

  it('takes a line with no code as wrapped text', async () => {
    const file = await read(LINES.with(3, '16,475,4210,,,7001,Check\n  42.10/'));
    expect(file).toMatchObject({ transactions: [{ text: 'Check\n  42.10' }], problems: [] });
  });

  it('may be empty, with a blank total', async () => {
    const lines = bai2File([], 0).with(3, '49,,2/');
    expect(await read(lines)).toMatchObject({ records: [], problems: [] });
  });
});

describe('a faulty file', () => {
  it('is rejected for a total, and only warned of for a count', async () => {
    expect(outline(await read(LINES.with(4, '49,4211,9/')))).toEqual([
      'error control_total_mismatch 5 controlTotal',
      'warning control_count_mismatch 5 numberOfRecords',
    ]);
  });

  it.each([
    [1, 'error misplaced_record 2'],
    [2, 'error misplaced_record 3'],
    [4, 'error missing_trailer 5'],
    [5, 'error missing_trailer 6'],
    [6, 'error missing_trailer 6'],
  ])('is rejected without its record at index %i', async (index, problem) => {
    expect(outline(await read(LINES.toSpliced(index, 1)))).toEqual([problem]);
  });

  it.each([
    [1, '02,,1,1,270230,,,2/', 'invalid_date 2 asOfDate'],
    [1, '02,,1,7,270312,,,2/', 'invalid_code 2 groupStatus'],
    [2, '03,,USD/', 'invalid_account 3 customerAccountNumber'],
    [3, '16,475,42.10,,,7001/', 'invalid_amount 4 amount'],
    [3, '16,475,-4210,,,7001/', 'invalid_amount 4 amount'],
    [3, '16,475,,,,7001/', 'missing_amount 4 amount'],
    [3, '16,47,4210,,,7001/', 'invalid_type_code 4 typeCode'],
    [3, '16,475,4210,900001,7001/', 'invalid_funds_type 4 fundsType'],
    [3, '16,475,4210,V,270312,900001,7001/', 'invalid_funds_type 4 fundsType'],
    [3, `16,475,4210,,${'9'.repeat(51)},7001/`, 'too_long 4 bankReferenceNumber'],
    [3, '1G,475,4210,,,7001/', 'broken_record 4'],
  ])('names the fault at index %i in %s', async (index, line, problem) => {
    expect(outline(await read(LINES.with(index, line)))).toEqual([`error ${problem}`]);
  });

  it('is rejected for a record without end', async () => {
    const endless = CHECK + `\n88,${'X'.repeat(997)}`.repeat(LIMITS.bai2RecordCharacters / 1000);
    expect(outline(await read(LINES.with(3, endless)))).toEqual(['error row_too_long 4']);
  });
});
