import { describe, expect, it } from 'vitest';
import { BUILT_IN_LAYOUTS } from '@/lib/formats/issue-file/layouts';
import { layoutSample } from '@/lib/formats/issue-file/layouts/sample';
import { mappingSchema } from '@/lib/formats/issue-file/mapping';
import { outline, readIssues, sourceOf, TODAY, toXlsx } from '@/lib/testing/formats';
import { detectMapping } from './detect-mapping';
import { findFittingMapping } from './find-fitting-mapping';

const ACCOUNT = '7700123456';
const HINTS = { today: TODAY, knownAccounts: [ACCOUNT] };
const CHECKS = [
  { serial: '7001', cents: '48217', dollars: '482.17', payee: 'Alder Supply Co' },
  { serial: '7002', cents: '1290355', dollars: '12903.55', payee: 'Nora Finch' },
  { serial: '7003', cents: '6408', dollars: '64.08', payee: 'Birch & Vale LLP' },
  { serial: '7004', cents: '250000', dollars: '2500.00', payee: 'Hollis Dental Group' },
];
type Line = (check: (typeof CHECKS)[number], isThird: boolean) => string;

const lines = (line: Line) => CHECKS.map((check, index) => line(check, index === 2)).join('\n');
const zeros = (text: string) => text.padStart(10, '0');
const plain: Line = ({ serial, dollars, payee }) => `${serial},${ACCOUNT},02/25/2027,${dollars},${payee}`;
const packed: Line = ({ serial, cents, payee }) =>
  `${ACCOUNT}${zeros(serial)}${zeros(cents)}022527${payee.padEnd(30)}`;

async function detect(content: string | Uint8Array, hints: Parameters<typeof detectMapping>[1] = HINTS) {
  const detection = await detectMapping(sourceOf(content), hints);
  const read = await readIssues(content, detection.mapping ?? undefined, {
    account: ACCOUNT,
    issueDate: TODAY,
  });
  return { ...detection, ...read, asked: detection.questions.map(({ id }) => id) };
}

describe('detectMapping', () => {
  // The samples of these two are also in another layout, which reads them alike.
  const twins = ['keybank-outsourcing', 'exact-excel'];
  it.each(BUILT_IN_LAYOUTS.filter(({ id }) => !twins.includes(id)))('knows $id', async ({ id }) => {
    const account = id === 'exact-fixed' ? '551' : '770012345';
    const sample = await layoutSample(id, { today: TODAY, account, routingNumber: '123456780' });
    expect((await detect(sample?.bytes ?? '', { today: TODAY, knownAccounts: [account] })).layout).toBe(id);
  });

  it.each([
    ['amount', `${ACCOUNT},7001,4.8217E+02`],
    ['account', '7.7E+09,7001,482.17'],
  ])('keeps to our own column names when a spreadsheet has shortened every %s', async (field, row) => {
    const read = await detect(`account,check_number,amount,issue_date\n${row},2027-02-25`);
    expect([read.layout, ...outline(read)]).toEqual(['standard-csv', `error scientific_notation 2 ${field}`]);
  });

  it('does not take whole amounts for dollars because another row has a shortened number', async () => {
    const rows = ['7.7E+09,7001,48217,2027-02-25', `${ACCOUNT},7002,6408,2027-02-25`];
    const read = await detect(['account,check_number,amount,issue_date', ...rows].join('\n'));
    expect(read.confident).toBe(false);
  });

  it('divides a line without gaps, and keeps the padding that larger figures will need', async () => {
    expect(await detect(lines(packed))).toMatchObject({
      confident: true,
      mapping: {
        fields: {
          serial: { start: 11, end: 20 },
          amount: { start: 21, end: 30 },
          payee: { start: 37, end: 66 },
        },
      },
    });
  });

  it('takes up a trailer, so that a later file cut short is refused', async () => {
    const trailer = `T000004${zeros('1594980')}`;
    const { confident, mapping } = await detect(`${lines(packed)}\n${trailer}`);
    const short = await readIssues(`${lines(packed).slice(67)}\n${trailer}`, mapping ?? undefined);
    expect([confident, ...outline(short)]).toEqual([
      true,
      'error control_total_mismatch 4 count',
      'error control_total_mismatch 4 total',
    ]);
  });

  it('reads a register with a title, a numbered deposit, a void and a total', async () => {
    const rows = lines(
      ({ serial, dollars, payee }, isThird) =>
        `2/25/2027,${serial},${payee},${isThird ? 'VOID,0.00' : `,${dollars}`},`,
    );
    const read = await detect(
      `Register\n\nDate,Num,Name,Memo,Payment,Deposit\n2/20/2027,88,Sales,,,90.00\n${rows}\nTotal,,,,,`,
    );
    expect([read.confident, ...read.records.map(({ type }) => type)]).toEqual([
      true,
      'issue',
      'issue',
      'void',
      'issue',
    ]);
  });

  it('reads a ledger whose checks are negative, and then refuses money received', async () => {
    const ledger = lines(({ serial, dollars }) => `${serial},2/25/2027,-${dollars}`);
    const { records, mapping, asked } = await detect(ledger);
    expect([records[0], asked]).toMatchObject([{ type: 'issue', amountCents: 48_217 }, ['negative-amounts']]);
    const later = await readIssues('7005,2/26/2027,5.00', mapping ?? undefined, { account: ACCOUNT });
    expect(outline(later)).toEqual(['error invalid_amount 1 amount']);
  });

  it.each([
    ['date-order', lines(plain).replaceAll('02/25', '02/03')],
    ['amount-units', lines(({ serial, cents }) => `${serial},${ACCOUNT},02/25/2027,${cents}`)],
    ['type-code-C', lines((check, isThird) => `${plain(check, isThird)},${isThird ? 'C' : 'I'}`)],
    ['type-code-Q', lines((check, isThird) => `${plain(check, isThird)},${isThird ? 'Q' : ''}`)],
    ['unexplained-code', lines((check, isThird) => `${plain(check, isThird)},${isThird ? 'ZK' : 'QP'}`)],
    ['figures', lines((check, isThird) => `${plain(check, isThird)},1${check.serial}`)],
    [
      'after-payee',
      lines((check, isThird) => packed(check, isThird) + (isThird ? 'or Ann Ng' : '').padEnd(30)),
    ],
    ['totals', `${lines(packed)}\nT000004${zeros('1594981')}`],
    ['skipped-rows', `Num,Date,Amount\n7001,2/25/2027,1.10\n,2/25/2027,2.20\n7003,2/25/2027,3.30`],
    ['problem', lines((check, isThird) => `${plain(check, isThird)},I`).replace('64.08', '')],
    ['lost-digits', lines(plain).replaceAll(ACCOUNT, '7.7E+09')],
    ['problem', lines(plain).replace('64.08', '64.O8')],
  ])('asks about %s', async (id, content) => {
    expect(await detect(content)).toMatchObject({ confident: false, asked: [id] });
  });

  it('offers the other reading as a change to the mapping', async () => {
    const content = lines(plain).replaceAll('02/25', '02/03');
    const { mapping, questions } = await detect(content);
    const dayFirst = mappingSchema.parse({ ...mapping, ...questions[0]?.choices[1]?.changes });
    expect((await readIssues(content, dayFirst)).records[0]?.issueDate).toBe('2027-03-02');
  });

  it('asks where an account ends among zeros, unless it is known', async () => {
    const content = lines(packed).replaceAll(ACCOUNT, '7700123400');
    expect((await detect(content, { today: TODAY })).asked).toEqual(['figures']);
    expect((await detect(content, { today: TODAY, knownAccounts: ['7700123400'] })).asked).toEqual([]);
  });

  it('finds an account ID', async () => {
    const { records } = await detect(lines(plain).replaceAll(ACCOUNT, 'OPER'), {
      ...HINTS,
      knownAccountCodes: ['oper'],
    });
    expect(records[0]).toMatchObject({ accountCode: 'OPER', payee: 'Alder Supply Co' });
  });

  it('finds the one void far down a large file', async () => {
    const rows = Array.from(
      { length: 9000 },
      (_, index) => `${10_000 + index};02/25/2027;${(index * 37) % 5000}.45;${index === 7000 ? 'V' : ''}`,
    );
    const { confident, records } = await detect(rows.join('\n'));
    expect([confident, records.filter(({ type }) => type === 'void').length]).toEqual([true, 1]);
  });

  it('passes over a cover sheet, and opens a workbook once', async () => {
    const bytes = await toXlsx([['Prepared by accounts payable']], (_, workbook) => {
      workbook.addWorksheet('March').addRows(
        lines(plain)
          .split('\n')
          .map((line) => line.split(',')),
      );
    });
    let passes = 0;
    const detection = await detectMapping(() => (passes++, sourceOf(bytes)()), HINTS);
    // One look at the first bytes, and one pass to parse.
    expect([detection, passes]).toMatchObject([{ confident: true, mapping: { sheet: 'March' } }, 2]);
  });

  it('gives the structure alone when it finds no checks, and nothing for what is no table', async () => {
    expect(await detect('a;b;c\nd;e;f')).toMatchObject({ asked: ['fields'], mapping: { delimiter: ';' } });
    expect(outline(await detect('Payee,Date,Amount,Check No'))).toEqual(['error no_rows']);
    expect(await detect('%PDF-1.7')).toMatchObject({ asked: ['file'], mapping: null });
    expect(await detect('')).toMatchObject({ asked: ['file'], mapping: null });
  });
});

describe('findFittingMapping', () => {
  const candidate = (serial: number, extra = {}) => ({
    mapping: mappingSchema.parse({
      fileType: 'delimited',
      fields: { serial: { column: serial }, amount: { column: 4 } },
      ...extra,
    }),
  });

  it('gives the first that fits, standing in for what the upload would be asked', async () => {
    const candidates = [candidate(5), candidate(1, { totals: { source: 'upload' } }), candidate(1)];
    expect(await findFittingMapping(sourceOf(lines(plain)), candidates, HINTS)).toBe(candidates[1]);
  });

  it('passes over one that merely parses, as by taking the account for the check number', async () => {
    expect(await findFittingMapping(sourceOf(lines(plain)), [candidate(2)], HINTS)).toBeNull();
  });
});
