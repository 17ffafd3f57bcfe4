import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { outline, readIssues, sourceOf, TODAY, toEbcdic } from '@/lib/testing/formats';
import { interchange828 } from '@/lib/testing/x12';
import { isX12 } from '../recognize';
import { read828 } from './read-828';

const read = (content, options?) => readIssues(content, 'x12-828', options);
const fileOf = (...checks) => interchange828([{ checks }]);
const TWO_CHECKS = fileOf(
  { serial: 1001, amount: '1250.75', payee: 'Café Oak' },
  { serial: '001002', amount: '9' },
);
const wrapped = (text, width) => text.replace(new RegExp(`.{${width}}`, 'g'), '$&\r\n');

describe('an 828 is read alike', () => {
  const swap = (element, terminator) => TWO_CHECKS.replaceAll('*', element).replaceAll('~', terminator);
  test.each([
    ['on one line', TWO_CHECKS],
    ['with a line end after each terminator', swap('*', '~\r\n')],
    ['with line feeds as terminators', swap('|', '\n')],
    ['with CRLF as terminator', swap('*', '\r\n')],
    ['in records padded with blanks', swap('*', '    \n')],
    ['with control characters as delimiters', swap('\x1d', '\x1c').replace('>', '\x1f')],
    ['with delimiters outside ASCII', Buffer.from(swap('¦', '§'), 'latin1')],
    ['wrapped at 80 columns', wrapped(TWO_CHECKS, 80)],
    ['wrapped just before the first terminator', wrapped(TWO_CHECKS, 105)],
    ['with a byte-order mark, and padding at its end', `\ufeff${TWO_CHECKS}\r\n\x1a`],
    ['in UTF-16', Buffer.from(`\ufeff${TWO_CHECKS}`, 'utf16le')],
    ['in EBCDIC', toEbcdic(swap('*', '\n'))],
    ['with no padding in its ISA, and no last terminator', TWO_CHECKS.replace(/ +\*/g, '*').slice(0, -1)],
  ])('%s', async (_, content) => {
    expect(await isX12(sourceOf(content))).toBe(true);
    expect(await read(content)).toMatchObject({
      problems: [],
      records: [
        {
          line: 5,
          account: '551',
          serial: '1001',
          amountCents: 125_075,
          issueDate: '2026-11-20',
          payee: 'Café Oak',
        },
        { line: 7, serial: '1002', amountCents: 900, type: 'issue' },
      ],
    });
  });
});

test('the example in the docs is read as they say', async () => {
  const [example] = /^ISA[^`]+/m.exec(readFileSync('docs/edi.md', 'utf8'));
  const { records, problems } = await read(example);
  expect(problems).toEqual([]);
  expect(records.map(({ serial, type }) => `${type} ${serial}`)).toEqual([
    'issue 1001',
    'void 1002',
    'void 1003',
    'void 1004',
    'void 1005',
  ]);
});

test('each interchange has its own delimiters, and each set its own account', async () => {
  const first = interchange828([
    { checks: [{ serial: 1 }] },
    { account: '00552', checks: [{ serial: 2, action: '3' }] },
  ]);
  const second = interchange828([{ account: '553', checks: [{ serial: 3, action: 'C' }] }], { number: 42 });
  const { records, problems } = await read(first + second.replaceAll('*', '^').replaceAll('~', '\n'));
  expect(problems).toEqual([]);
  expect(records.map(({ account, type }) => `${account} ${type}`)).toEqual([
    '551 issue',
    '552 delete_issue',
    '553 void',
  ]);
  expect(outline(await read(first + first))).toEqual(['error duplicate_interchange 17 ISA13']);
});

const FULL = 'Consolidated Harbor Freight and Sto';
test.each([
  [['NM1*PE*1*Finch*Nora*J*Dr*Jr'], { payee: 'Dr Nora J Finch Jr' }],
  [['N1*PE*Oak Hill', 'N2*or Ann Roe'], { payee: 'Oak Hill|or Ann Roe' }],
  [[`NM1*PE*2*${FULL}`], { payee: FULL, payeeCutAt: 35 }],
  [[`NM1*PE*2*${FULL}`, 'N2*rage*Dock 4'], { payee: `${FULL}rage|Dock 4`, payeeCutAt: null }],
  [
    ['NM1*PE*2*Oak', 'N3*1 Elm St', 'N4*Ames*IA*50010', 'REF*IV*A-7', 'REF*CK*01', 'PER*IC*Ann'],
    { payeeAddress: '1 Elm St|Ames IA 50010', notes: 'IV A-7' },
  ],
])('%j follow a check', async (segments, record) => {
  expect(await read(fileOf({ serial: 1, payee: null }, ...segments))).toMatchObject({
    records: [record],
    problems: [],
  });
});

test.each([
  ['DAD*2*N*20261120****1*5*1', 'unsupported_code 5 DAD01'],
  ['DAD*I*N*20261120****1*5*1', 'unsupported_code 5 DAD01'],
  ['DAD*1*R*20261120****1*5*1', 'unsupported_code 5 DAD02'],
  ['DAD*1*N*20261131****1*5*1', 'invalid_element 5 DAD03'],
  ['DAD*1*N*20261120*20261220***1*5*1', 'unsupported_element 5 DAD04'],
  ['DAD*1*N*20261120****MA*5*1', 'unsupported_code 5 DAD07'],
  ['DAD*1*N*20261120******1', 'missing_amount 5 DAD08'],
  ['DAD*1*N*20261120****1*0*1', 'zero_amount 5 DAD08'],
  ['DAD*1*N*20261120****1*-5*1', 'negative_amount 5 DAD08'],
  ['DAD*1*N*20261120****1*5.001*1', 'invalid_amount 5 DAD08'],
  ['DAD*1*N*20261120****1*1,250*1', 'invalid_element 5 DAD08'],
  ['DAD*1*N*20261120****1*5', 'missing_serial 5 DAD09'],
  ['DAD*1*N*20261120****1*5*A1', 'invalid_serial 5 DAD09'],
  ['DAD*1*N*20261120****1*5*1*2', 'invalid_range 5 DAD10'],
  ['DAD*73*N*20261120****1*5*1*2', 'invalid_range 5 DAD08'],
  ['DAD*73*N*20261120******2*1', 'invalid_range 5 DAD10'],
  [`DAD*73*N*20261120******1*${LIMITS.ediRangeChecks + 1}`, 'invalid_range 5 DAD10'],
])('%s is refused', async (segment, problem) => {
  expect(outline(await read(fileOf(segment)))).toEqual([`error ${problem}`]);
});

test.each([
  ['*CHK*', '*ACH*', 'error unsupported_code 4 BAU02'],
  ['*123456780*', '*121042882*', 'error wrong_routing_number 4 BAU04'],
  ['*0*P*', '*0*T*', 'error test_interchange 1 ISA15'],
  ['*0*P*', '*1*P*', 'warning no_ta1 1 ISA14'],
  ['*1*9*', '*ZZ*9*', 'warning unknown_qualifier 7 DAD07'],
  ['NM1*PE*2*Acme Supply', 'NM1*PR*2*Acme', 'error unsupported_code 8 NM101'],
  ['NM1*PE*2*Acme Supply', 'N2*Acme', 'error unexpected_segment 8 N2'],
  ['NM1*PE*2*Acme Supply', 'REF*CK*1003', 'error invalid_serial 8 REF02'],
  ['NM1*PE*2*Acme Supply', 'DTM*102*20261101', 'error unexpected_segment 8 DTM'],
  ['CTT*2', 'CTT*3', 'error control_total_mismatch 9 CTT01'],
  ['CTT*2', 'CTT*2*77', 'error control_total_mismatch 9 CTT02'],
  ['CTT*2~SE*8', 'CTT*2*125084~AMT*TT*1259.74~SE*9', 'error control_total_mismatch 10 AMT02'],
  ['CTT*2~SE*8', 'CTT*2*2003~AMT*TT*1259.75~SE*9', undefined],
  ['IEA*1*000000041', 'IEA*1*000000042', 'error control_number_mismatch 12 IEA02'],
  ['IEA*1*', 'IEA*2*', 'error control_count_mismatch 12 IEA01'],
  ['IEA*1*000000041~', '', 'error missing_segment 11 IEA'],
  ['IEA*1*000000041~', '$&DAD*1*N*20261120****1*5*3~', 'error unexpected_segment 13 DAD'],
  ['ISA', 'account', 'error not_x12'],
])('with %s as %s, a live bank finds %s', async (from, to, problem) => {
  const bank = { routingNumbers: ['123456780'], isLive: true };
  expect(outline(await read(TWO_CHECKS.replace(from, to), { bank }))).toEqual(problem ? [problem] : []);
});

test('a void with a negative amount is told to drop the sign', async () => {
  const { problems } = await read(fileOf({ serial: 1, action: '73', amount: '-5' }));
  expect(problems).toMatchObject([{ code: 'negative_amount', message: expect.stringContaining('no sign') }]);
});

test('totals given at upload are checked', async () => {
  const found = await read(TWO_CHECKS, { expectedCount: 2, expectedTotalCents: 1 });
  expect(outline(found)).toEqual(['error control_total_mismatch total']);
});

test('a long file comes in small batches, and keeps its line numbers from block to block', async () => {
  const checks = Array.from({ length: 9000 }, (_, index) => ({ serial: index + 1 }));
  const source = sourceOf(interchange828([{ checks }]).replaceAll('~', '~\r\n\r\n'));
  const batches = [];
  for await (const { records, problems } of read828(source, { today: TODAY })) {
    expect(problems).toEqual([]);
    expect(records.length).toBeLessThanOrEqual(LIMITS.batchItems);
    batches.push(records);
  }
  expect(batches.flat().map(({ line }) => line)).toEqual(checks.map(({ serial }) => serial * 4 + 5));
});

test('a file that is cut short, or has lost a segment, is never accepted', async () => {
  const segments = TWO_CHECKS.split('~').slice(0, -1);
  const cut = fc.nat(TWO_CHECKS.length - 2).map((length) => TWO_CHECKS.slice(0, length));
  const holed = fc.nat(segments.length - 1).map((lost) => segments.toSpliced(lost, 1).join('~'));
  await fc.assert(
    fc.asyncProperty(fc.oneof(cut, holed), async (text) => {
      expect((await read(text)).problems).toContainEqual(expect.objectContaining({ severity: 'error' }));
    }),
    { seed: 1, numRuns: 300 },
  );
});
