import { describe, expect, it } from 'vitest';
import { TABLE_LAYOUTS } from './layouts';
import { mappingSchema, uploadNeeds } from './mapping';

const fields = { serial: { column: 1 }, amount: { column: 2 } };
const spans = { serial: { start: 1, end: 5 }, amount: { start: 6, end: 10 } };
const delimited = { fileType: 'delimited', fields };
const typed = { ...delimited, fields: { ...fields, type: { column: 3 } } };

describe('the mapping schema', () => {
  it('returns every built-in layout unchanged from its JSON', () => {
    for (const { mapping } of TABLE_LAYOUTS) {
      expect(mappingSchema.parse(JSON.parse(JSON.stringify(mapping)))).toEqual(mapping);
    }
  });

  it.each([
    ['', { ...delimited, hasheader: true }],
    ['delimiter', { ...delimited, delimiter: '"' }],
    ['delimiter', { ...delimited, delimiter: '1' }],
    ['fields.amount', { ...delimited, fields: { ...fields, amount: { column: 1 } } }],
    ['fields.amount', { ...delimited, columnCount: 1 }],
    ['fields.amount', { ...delimited, fields: { ...fields, amount: { header: 'Amount' } } }],
    ['fields.amount', { fileType: 'fixed', fields: spans, recordLengths: [9] }],
    ['fields.payeeLine2', { ...delimited, fields: { ...fields, payeeLine2: { column: 3 } } }],
    [
      'fields.accountCode',
      { ...delimited, fields: { ...fields, account: { column: 3 }, accountCode: { column: 4 } } },
    ],
    ['typeCodes', typed],
    ['typeCodes', { ...delimited, typeCodes: { void: ['V'] } }],
    ['typeCodes.void', { ...typed, typeCodes: { issue: ['c'], void: ['C'] } }],
    ['defaultType', { ...typed, typeCodes: { void: ['V'] }, defaultType: 'stop' }],
    ['totals', { ...delimited, totals: { source: 'trailer' } }],
  ])('refuses a contradiction at "%s"', (path, mapping) => {
    expect(mappingSchema.safeParse(mapping).error?.issues.map((issue) => issue.path.join('.'))).toEqual([
      path,
    ]);
  });

  it('says what must be asked at upload', () => {
    const needs = (mapping: object) => uploadNeeds(mappingSchema.parse(mapping));
    expect(needs({ ...delimited, totals: { source: 'upload' } })).toEqual({
      account: true,
      issueDate: true,
      totals: true,
    });
    expect(
      needs({ ...delimited, fields: { ...fields, accountCode: { column: 3 } }, defaultType: 'void' }),
    ).toEqual({
      account: false,
      issueDate: false,
      totals: false,
    });
  });
});
