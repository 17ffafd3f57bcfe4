import { describe, expect, it } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { mappingOf, outline, readIssues, sourceOf, TODAY } from '@/lib/testing/formats';
import type { MappingInput } from './mapping';
import { previewIssueFile } from './preview-issue-file';
import { readIssueFile } from './read-issue-file';

const GIVEN = { account: '0551', issueDate: '2027-02-03' };
const [FIRST, SECOND, THIRD, FOURTH] = [{ column: 1 }, { column: 2 }, { column: 3 }, { column: 4 }];

function mapping(options: object = {}, fields: object = {}): MappingInput {
  return {
    fileType: 'delimited',
    columnCount: 4,
    fields: { serial: FIRST, amount: SECOND, ...fields },
    ...options,
  };
}

async function typesIn(text: string, layout: MappingInput): Promise<string[]> {
  const read = await readIssues(text, layout, GIVEN);
  return [...read.records.map(({ type, amountCents }) => `${type} ${amountCents}`), ...outline(read)];
}

describe("a row's type", () => {
  const typeCodes = { issue: ['', 'R'], void: ['V', 'X'], stop: ['S'] };

  it('follows the codes, and is an issue with a warning when unknown', async () => {
    expect(await typesIn('1,1\n2,,x\n3,0,S\n4,4,Q', mapping({ typeCodes }, { type: THIRD }))).toEqual([
      'issue 100',
      'void 0',
      'stop 0',
      'issue 400',
      'warning unknown_type 4 type',
    ]);
  });

  it('must be known, if the mapping says so', async () => {
    const strict = mapping({ typeCodes, unknownTypes: 'reject' }, { type: THIRD });
    expect(await typesIn('4,4,Q', strict)).toEqual(['error unknown_type 1 type']);
  });

  it('is combined with an action, which must be known', async () => {
    const layout = mapping(
      { typeCodes, actionCodes: { add: ['A'], delete: ['D'] } },
      { type: THIRD, action: FOURTH },
    );
    expect(await typesIn('1,1,R,D\n2,2,V,D\n3,3,S,D\n4,4,R,', layout)).toEqual([
      'delete_issue 100',
      'delete_void 200',
      'error invalid_action 3 action',
      'error invalid_action 4 action',
    ]);
  });

  it('is void for a negative amount, if the mapping says so', async () => {
    const layout = mapping({ typeCodes, negativeAmounts: 'void' }, { type: THIRD });
    expect(await typesIn('1,(1.50)\n2,-2,S', layout)).toEqual(['void 150', 'error negative_amount 2 amount']);
  });

  it('is void when every condition holds', async () => {
    const voidWhen = [
      { at: THIRD, test: 'starts_with', values: ['void'] },
      { at: SECOND, test: 'is_zero' },
    ];
    expect(await typesIn('1,$0.00,VOID: lost\n2,2,Void replaced', mapping({ voidWhen }))).toEqual([
      'void 0',
      'issue 200',
    ]);
  });

  it('may be the same for the whole file', async () => {
    expect(await typesIn('1,1', mapping({ defaultType: 'stop' }))).toEqual(['stop 100']);
  });
});

describe('what is given at upload', () => {
  it('fills in only what is missing', async () => {
    const { records } = await readIssues(
      '1,1,77,1/2/27\n2,2,,',
      mapping({}, { account: THIRD, issueDate: FOURTH }),
      GIVEN,
    );
    expect(records).toMatchObject([
      { account: '77', issueDate: '2027-01-02' },
      { account: '551', issueDate: '2027-02-03' },
    ]);
  });

  it("stands in for the bank's account ID", async () => {
    const { records } = await readIssues('1,1,Payroll\n2,2,', mapping({}, { accountCode: THIRD }), GIVEN);
    expect(records).toMatchObject([
      { account: null, accountCode: 'Payroll' },
      { account: '551', accountCode: null },
    ]);
  });

  it.each([
    [{ issueDate: TODAY }, 'error missing_account'],
    [{ ...GIVEN, account: 'x' }, 'error invalid_account'],
    [{ account: '551' }, 'error missing_date'],
    [{ ...GIVEN, issueDate: '2027-02-30' }, 'error invalid_date'],
  ])('is asked for once when it is %j', async (options, problem) => {
    expect(outline(await readIssues('1,1\n2,2', mapping(), options))).toEqual([problem]);
  });
});

describe('rows that are not checks', () => {
  it('are skipped at either end, with a warning if they look like checks', async () => {
    const layout = mapping({ skipFirstRows: 1, skipLastRows: 2 });
    expect(await typesIn('2027\n1,1\n2,2\nTotal,3\n\n', layout)).toEqual([
      'issue 100',
      'warning row_skipped 3',
    ]);
  });

  it('are skipped quietly only when the mapping names them', async () => {
    const layout = mapping({
      detailWhen: [{ at: FIRST, test: 'is_number' }],
      skipWhen: [{ at: THIRD, test: 'contains', values: ['deposit'] }],
    });
    expect(await typesIn('1,1\n,2,Card deposit\nEFT,3', layout)).toEqual([
      'issue 100',
      'warning row_skipped 3',
    ]);
  });
});

describe('control totals', () => {
  const when = [{ at: FIRST, test: 'equals', values: ['T'] }];
  const totalled = (totals: object) =>
    mapping({ negativeAmounts: 'void', totals: { when, amount: SECOND, count: THIRD, ...totals } });

  it.each([
    [{ source: 'trailer' }, '1,1\n2,-2\nT,3,2\n3,4\nT,4,1', []],
    [{ source: 'trailer', includeVoids: false }, '1,1\n2,-2\nT,1,1', []],
    [{ source: 'trailer', when: [], amountFormat: 'implied' }, '1,1\n,100,1\n\n', []],
    [{ source: 'header', when: [] }, ',3,2\n1,1\n2,2', []],
    [{ source: 'header', zeroMeansAbsent: true }, 'T,0,0\n1,1', []],
    [{ source: 'header' }, 'T,1,2\n1,1\nT,2,1\n2,2', ['error control_total_mismatch 1 count']],
    [{ source: 'header' }, '1,1\nT,2,1\n2,2', ['error missing_totals']],
    [{ source: 'trailer' }, '1,1\nT,1,1\n2,2', ['error missing_totals']],
    [{ source: 'trailer' }, '1,1\nT,,x', ['error invalid_count 2 count', 'error missing_totals 2 total']],
    [{ source: 'trailer' }, '1,1\n2,x\nT,3,2', ['error invalid_amount 2 amount']],
  ])('are checked with %j in %j', async (totals, text, problems) => {
    expect(outline(await readIssues(text, totalled(totals), GIVEN))).toEqual(problems);
  });

  it('show the declared figure beside the computed one', async () => {
    const { problems } = await readIssues('1,1', mapping(), {
      ...GIVEN,
      expectedCount: 1,
      expectedTotalCents: 250,
    });
    expect(problems).toMatchObject([
      { code: 'control_total_mismatch', message: expect.stringMatching(/\$2\.50.*\$1\.00/) },
    ]);
  });

  it('must be given when the mapping requires them', async () => {
    expect(outline(await readIssues('1,1', mapping({ totals: { source: 'upload' } }), GIVEN))).toEqual([
      'error missing_totals',
    ]);
  });
});

describe('limits', () => {
  it('stop the errors, and say so', async () => {
    const { problems } = await readIssues('1,x\n'.repeat(2 * LIMITS.problemsPerFile), mapping(), GIVEN);
    expect([problems.length, problems.at(-1)?.code]).toEqual([
      LIMITS.problemsPerFile + 1,
      'too_many_problems',
    ]);
  });

  it('stop the warnings, but not the reading', async () => {
    const layout = mapping({ typeCodes: { void: ['V'] } }, { type: THIRD });
    const { records, problems } = await readIssues('1,1,Q\n'.repeat(3000), layout, GIVEN);
    expect([records.length, problems.length]).toEqual([3000, LIMITS.warningsPerFile + 1]);
  });

  it('refuse an endless line, an endless quote and a total too large to be exact', async () => {
    const last = async (text: string) => outline(await readIssues(text, mapping(), GIVEN)).at(-1);
    expect(await last(`1,1\n${'9'.repeat(200_000)}`)).toBe('error row_too_long 2');
    expect(await last(`1,1\n2,"${'\n'.repeat(200_000)}"`)).toBe('error invalid_quotes 2');
    expect(await last('1,99999999999.99\n'.repeat(1000))).toBe('error total_too_large 901');
  });

  it('refuse one row too many', async () => {
    const source = sourceOf('1,1.00\n'.repeat(LIMITS.fileRows + 1));
    const problems = [];
    for await (const batch of readIssueFile(source, mappingOf(mapping()), { today: TODAY, ...GIVEN })) {
      problems.push(...batch.problems);
    }
    expect(outline({ problems })).toEqual([`error too_many_rows ${LIMITS.fileRows + 1}`]);
  });

  it('refuse a file that never ends', async () => {
    const chunk = Buffer.alloc(2 ** 20, '1,1\n');
    const endless = async function* () {
      for (;;) yield chunk;
    };
    expect(outline(await readIssues(endless, mapping(), GIVEN))).toEqual(['error file_too_large']);
  });
});

it.each(['1,1\n', 'PK\x03\x04'])(
  'throws a failure of the source after %j, and does not blame the file',
  async (start) => {
    const failing = async function* () {
      yield Buffer.alloc(200_000, start);
      throw new RangeError('connection lost');
    };
    await expect(readIssues(failing, mapping(), GIVEN)).rejects.toThrow('connection lost');
  },
);

it('previews raw text beside what it became, and totals the whole file', async () => {
  const layout = mappingOf(mapping({ hasHeader: true }));
  const preview = await previewIssueFile(
    sourceOf('No,Amount\n007, $5\n8,five\n9,1'),
    layout,
    { today: TODAY, ...GIVEN },
    3,
  );
  expect(preview).toMatchObject({
    count: 2,
    totalCents: 600,
    rows: [
      { role: 'header', cells: ['No', 'Amount'] },
      { role: 'detail', fields: { amount: { raw: ' $5', value: 500 } }, record: { serial: '7' } },
      {
        fields: { serial: { value: '8' }, amount: { raw: 'five', failure: { code: 'invalid_amount' } } },
        record: null,
      },
    ],
  });
});
