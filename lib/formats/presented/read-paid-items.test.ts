import { describe, expect, it } from 'vitest';
import { withHolds } from '@/lib/formats/issue-file/holds';
import { type MappingInput, mappingSchema } from '@/lib/formats/issue-file/mapping';
import { readPresented } from '@/lib/testing/bank-files';
import { mappingOf, outline, readIssues, sourceOf, TODAY, toXlsx } from '@/lib/testing/formats';
import { previewPaidItems } from './preview-paid-items';

const span = (start: number, end: number) => ({ start, end });
const COLUMNS = { account: { column: 1 }, serial: { column: 2 }, amount: { column: 3 } };
const DELIMITED = {
  holds: 'paid_items',
  fileType: 'delimited',
  fields: { ...COLUMNS, postedDate: { column: 4 } },
} satisfies MappingInput;

const FIXED = mappingOf({
  holds: 'paid_items',
  fileType: 'fixed',
  amountFormat: 'implied',
  dateOrder: 'ymd',
  skipWhen: [{ at: span(1, 1), test: 'equals', values: ['C'] }],
  fields: {
    account: span(2, 5),
    serial: span(6, 9),
    amount: span(10, 14),
    postedDate: span(15, 20),
    reference: span(21, 24),
  },
  totals: {
    source: 'trailer',
    when: [{ at: span(1, 1), test: 'equals', values: ['T'] }],
    count: span(2, 3),
    amount: span(4, 9),
  },
});
const ROWS = 'D05517001042102703120019\nC05510000999992703120020\nD5*51????000902703120000\n';

describe("a core's paid-item file", () => {
  it('is read through its selectors and totals, with what the sorter could not read', async () => {
    expect(await readPresented(`${ROWS}T02004300`, { mapping: FIXED })).toMatchObject({
      records: [
        { account: '551', serial: '7001', amountCents: 4210, postedDate: '2027-03-12', reference: '0019' },
        { account: '5*51', serial: null, amountCents: 90, reference: null },
      ],
      problems: [],
    });
  });

  it.each([
    ['T03004300', 'warning control_count_mismatch 4 count'],
    ['T02004301', 'error control_total_mismatch 4 total'],
    ['', 'error missing_totals'],
  ])('with the trailer "%s" has one problem', async (trailer, problem) => {
    expect(outline(await readPresented(ROWS + trailer, { mapping: FIXED }))).toEqual([problem]);
  });

  it('may be a workbook that shows checks as negative', async () => {
    const workbook = await toXlsx([
      [551, 7001, -42.1, '2027-03-12'],
      [551, 7002, 5, '2027-03-12'],
    ]);
    const mapping = mappingOf({ ...DELIMITED, fileType: 'excel', negativeAmounts: 'issue' });
    const file = await readPresented(workbook, { mapping });
    expect(file.records).toMatchObject([{ serial: '7001', amountCents: 4210 }]);
    expect(outline(file)).toEqual(['error invalid_amount 2 amount']);
  });

  it('is previewed with each raw value beside its reading', async () => {
    expect(await previewPaidItems(sourceOf(`${ROWS}T02004300`), FIXED, { today: TODAY }, 2)).toMatchObject({
      rows: [{ fields: { postedDate: { raw: '270312', value: '2027-03-12' } } }, { role: 'skipped' }],
      count: 2,
      totalCents: 4300,
    });
  });

  it('is never taken for issued checks, nor they for it', async () => {
    const text = '551,7001,42.10,2027-03-12';
    expect(outline(await readIssues(text, DELIMITED))).toEqual(['error wrong_mapping']);
    const mapping = mappingOf('standard-csv');
    expect(outline(await readPresented(text, { mapping }))).toEqual(['error wrong_mapping']);
  });
});

describe('a mapping of paid items', () => {
  it.each([
    [{ holds: 'issues' }, 'fields.postedDate'],
    [{ fields: COLUMNS }, 'fields.postedDate'],
    [{ fields: { ...DELIMITED.fields, account: undefined } }, 'fields.account'],
    [{ fields: { ...DELIMITED.fields, issueDate: { column: 5 } } }, 'fields.issueDate'],
    [{ fields: { ...DELIMITED.fields, reference: { column: 2 } } }, 'fields.reference'],
    [{ negativeAmounts: 'void' }, 'negativeAmounts'],
    [{ defaultType: 'void' }, 'defaultType'],
    [{ voidWhen: [{ at: { column: 3 }, test: 'is_zero' }] }, 'voidWhen'],
    [{ totals: { source: 'upload' } }, 'totals'],
  ])('is contradicted by %j', (change, path) => {
    const { error } = mappingSchema.safeParse({ ...DELIMITED, ...change });
    expect(error?.issues.map((issue) => issue.path.join('.'))).toEqual([path]);
  });

  it('is made from a mapping of issues, whose type field then chooses the rows', async () => {
    const issues = mappingOf({
      fileType: 'delimited',
      negativeAmounts: 'void',
      typeCodes: { cleared: ['P'], void: ['R'] },
      fields: { ...COLUMNS, issueDate: { column: 4 }, notes: { column: 5 }, type: { column: 6 } },
    });
    const mapping = mappingSchema.parse(withHolds(issues, 'paid_items'));
    const file = await readPresented('551,1,1.00,2027-03-12,009,P\n551,2,1.00,2027-03-12,010,R', { mapping });
    expect(file.records).toMatchObject([{ postedDate: '2027-03-12', reference: '009' }]);
    expect(outline(file)).toEqual(['warning row_skipped 2']);
    expect(withHolds(mapping, 'issues').fields).toEqual({ ...issues.fields, type: undefined });
  });
});
