import { text } from 'node:stream/consumers';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import mt940 from 'mt940js';
import { parse as parseOfx } from 'ofx-js';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { statementEntry, statementOf } from '@/lib/testing/statements';
import { writeCamt053 } from './write-camt053';
import { writeEdts } from './write-edts';
import { writeMt940 } from './write-mt940';
import { writeQbo } from './write-qbo';
import { writeEarlyQif, writeQif } from './write-qif';
import { writeStatementCsv } from './write-statement-csv';

const WRITERS = {
  mt940: writeMt940,
  camt: writeCamt053,
  edts: writeEdts,
  qbo: (statement) => writeQbo(statement, '54321'),
  qif: (statement) => writeQif(statement, { dayFirst: true }),
  earlyQif: (statement) => writeEarlyQif(statement, { dayFirst: true }),
  csv: (statement) => writeStatementCsv(statement, { withBalances: true }),
};
const write = (format, ...days) => text(WRITERS[format](statementOf(...days)));
const linesOf = async (...file) => (await write(...file)).split('\r\n').slice(0, -1);

const CHECK = statementEntry('475', 125_075, {
  bankReference: '900001',
  customerReference: '1001',
  text: 'NORTH SUPPLY CO',
});
const AWKWARD = `=Café & <Co>\r\n^\n${'x'.repeat(50)}:62F:C260115USD1,00 </MEMO></Ustrd>${'-'.repeat(70)}`;
const DAY = {
  balances: { '010': 500_000, '015': -25_075, '045': 100 },
  entries: [
    CHECK,
    statementEntry('301', 100_000, { text: AWKWARD }),
    statementEntry('890', 0, { text: 'A message' }),
    statementEntry('451', 500_000, { customerReference: 'A//B' }),
  ],
};

test('MT940 is read by an independent parser, whatever its text holds', async () => {
  const next = { date: '2026-01-16', balances: { '010': -25_075, '015': -25_075 } };
  const file = await write('mt940', DAY, next);
  const [first, second] = new mt940.Parser().parse(file);
  expect(first).toMatchObject({
    accountIdentification: '123456789',
    currency: 'USD',
    openingBalance: 5000,
    closingBalance: -250.75,
    closingAvailableBalance: 1,
    transactions: [
      {
        amount: -1250.75,
        transactionType: 'NCHK',
        reference: '1001',
        bankReference: '900001',
        details: 'NORTH SUPPLY CO',
      },
      { amount: 1000, reference: 'NONREF', details: expect.stringContaining('Cafe + .Co.') },
      { amount: -5000, transactionType: 'NTRF', reference: 'A--B' },
    ],
  });
  expect(second).toMatchObject({ number: { statement: '26016' }, transactions: [] });
  expect(file.match(/^(:62F:|-)/gm)).toEqual([':62F:', '-', ':62F:', '-']);
});

test('QBO is read by an independent parser, with the whole of a long name in the memo', async () => {
  const { OFX } = await parseOfx(await write('qbo', DAY));
  const { BANKTRANLIST, LEDGERBAL, BANKACCTFROM } = OFX.BANKMSGSRSV1.STMTTRNRS.STMTRS;
  expect(Object.entries(OFX.SIGNONMSGSRSV1.SONRS).at(-1)).toEqual([
    expect.stringMatching(/^INTU\.?BID$/),
    '54321',
  ]);
  expect([BANKACCTFROM.ACCTID, LEDGERBAL.BALAMT]).toEqual(['123456789', '-250.75']);
  expect(BANKTRANLIST.STMTTRN).toMatchObject([
    { TRNTYPE: 'CHECK', TRNAMT: '-1250.75', CHECKNUM: '1001', DTPOSTED: '20260115120000' },
    { TRNTYPE: 'DEP', TRNAMT: '1000.00', MEMO: expect.stringMatching(/^=Cafe .*-{70}$/) },
    { TRNTYPE: 'DEBIT', TRNAMT: '-5000.00', NAME: 'ACH debit received' },
  ]);
});

test("camt.053 is sound XML, with its elements in the schema's order", async () => {
  const file = await write('camt', DAY);
  expect(XMLValidator.validate(file)).toBe(true);
  const { Stmt } = new XMLParser({ parseTagValue: false }).parse(file).Document.BkToCstmrStmt;
  expect(Object.keys(Stmt)).toEqual(['Id', 'CreDtTm', 'Acct', 'Bal', 'TxsSummry', 'Ntry']);
  expect(Stmt.Bal.map(({ Tp, Amt, CdtDbtInd }) => [Tp.CdOrPrtry.Cd, Amt, CdtDbtInd])).toEqual([
    ['OPBD', '5000.00', 'CRDT'],
    ['CLBD', '250.75', 'DBIT'],
    ['CLAV', '1.00', 'CRDT'],
  ]);
  const [check, deposit] = Stmt.Ntry;
  expect(Object.keys(check)).toEqual([
    'NtryRef',
    'Amt',
    'CdtDbtInd',
    'Sts',
    'BookgDt',
    'AcctSvcrRef',
    'BkTxCd',
    'NtryDtls',
  ]);
  expect(Object.entries(check.NtryDtls.TxDtls)).toEqual([
    ['Refs', { ChqNb: '1001' }],
    ['RmtInf', { Ustrd: 'NORTH SUPPLY CO' }],
  ]);
  expect(deposit.NtryDtls.TxDtls.RmtInf.Ustrd.join(' ')).toBe(AWKWARD.replace(/\s+/g, ' '));
});

test('EDTS has each field in its place, and credits before debits', async () => {
  const entries = [
    statementEntry('475', 15_138, { customerReference: '137142' }),
    statementEntry('301', 215_766, { bankReference: 'SLIP 7' }),
    statementEntry('475', 50_533, { customerReference: '137143' }),
  ];
  const records = await linesOf('edts', {
    number: '292912345678',
    date: '2006-01-12',
    balances: { '015': -233_683_862 },
    entries,
  });
  expect(records).toEqual([
    '1000000000000'.padEnd(56, ' ') + '0000',
    '2292912345678120106'.padEnd(56) + '0000',
    `32929123456780000233683862-${'0'.repeat(22)}`.padEnd(56) + '0000',
    '4292912345678        30100000215766000000000SLIP 7'.padEnd(60),
    '5292912345678        CHQ00000015138000137142'.padEnd(60),
    '5292912345678        CHQ00000050533000137143'.padEnd(60),
    '6292912345678000000021576600000000656710000100002'.padEnd(56) + '0000',
    '8999999999999'.padEnd(56) + '0000',
  ]);
});

test('QIF is written in both forms, and text stays on its line', async () => {
  const day = { date: '2012-03-07', entries: [statementEntry('699', 1_013_856, { text: 'Rent\n^' }), CHECK] };
  expect((await linesOf('qif', day)).join('|')).toBe(
    '!Account|N123456789|DPayables|TBank|^|!Type:Bank|D7/3/2012|T-10,138.56|MRent ^|L|^|D7/3/2012|T-1,250.75|N1001|MNORTH SUPPLY CO|L|^',
  );
  expect((await linesOf('earlyQif', day)).slice(0, 5)).toEqual([
    '!Type:Bank',
    'D07/03/12',
    'T-10,138.56',
    'PRent ^',
    '^',
  ]);
});

test('the CSV report has balances before details, and no formula', async () => {
  const { data } = Papa.parse((await write('csv', DAY)).trim());
  expect(data.slice(2, 5).map((row) => row.join())).toEqual([
    'Balance,123456789,Payables,2026-01-15,-250.75,,015,Closing ledger balance,,',
    'Balance,123456789,Payables,2026-01-15,1.00,,045,Closing available balance,,',
    'Detail,123456789,Payables,2026-01-15,,1250.75,475,Check paid,1001,NORTH SUPPLY CO',
  ]);
  expect(data[5][9]).toMatch(/^'=Café/);
});

describe('a day that a format cannot state', () => {
  const withEntry = (typeCode, cents, fields) => ({
    balances: { '010': cents, '015': 0 },
    entries: [statementEntry(typeCode, cents, fields)],
  });
  const EVERY = Object.keys(WRITERS);
  const CASES = [
    [
      'no closing balance',
      { balances: { '010': 1 } },
      'missing_balance',
      ['mt940', 'camt', 'edts', 'qbo', 'csv'],
    ],
    ['no opening balance', { balances: { '015': 1 } }, 'missing_balance', ['mt940', 'camt']],
    [
      'balances that do not meet',
      { ...withEntry('699', 5), balances: { '010': 1, '015': 2 } },
      'out_of_balance',
      ['mt940', 'camt'],
    ],
    ['euros', { ...DAY, currency: 'EUR' }, 'not_in_dollars', EVERY],
    ['totals alone', { balances: { '010': 0, '015': 0, 100: 5, 400: 5 } }, 'missing_detail', EVERY],
    [
      'only some of its debits',
      { ...withEntry('699', 5), balances: { '010': 5, '015': 0, 400: 9 } },
      'missing_detail',
      EVERY,
    ],
    ['a loan code', { ...withEntry('720', 5), balances: { '010': 0, '015': 0 } }, 'no_direction', EVERY],
    [
      'a reference of 17',
      withEntry('699', 5, { bankReference: '1'.repeat(17) }),
      'too_wide',
      ['mt940', 'edts'],
    ],
    [
      'a reference of 36',
      withEntry('699', 5, { bankReference: '1'.repeat(36) }),
      'too_wide',
      ['mt940', 'camt', 'edts'],
    ],
    [
      'a check number of 13',
      withEntry('475', 5, { customerReference: '1'.repeat(13) }),
      'too_wide',
      ['edts', 'qbo'],
    ],
    ['an amount of 12 digits', withEntry('699', 10 ** 11), 'too_wide', ['edts']],
    ['an account of 13 digits', { ...DAY, number: '1'.repeat(13) }, 'too_wide', ['edts']],
    ['text of 391', withEntry('699', 5, { text: 'x'.repeat(391) }), 'too_wide', ['mt940', 'qbo']],
  ];

  test.each(['edts', 'qbo', 'qif', 'earlyQif', 'csv'])(
    'with a balance that moved by itself does not pass for a quiet one in %s',
    async (format) => {
      await expect(write(format, { balances: { '010': 1, '015': 2 } })).rejects.toMatchObject({
        code: 'missing_detail',
      });
    },
  );

  test.each(CASES)('with %s is refused by those formats alone', async (_, day, code, formats) => {
    const outcomes = await Promise.all(
      EVERY.map((format) =>
        write(format, day).then(
          () => 'written',
          (error) => error.code,
        ),
      ),
    );
    expect(outcomes).toEqual(EVERY.map((format) => (formats.includes(format) ? code : 'written')));
  });
});
