import { describe, expect, it } from 'vitest';
import { outline, sourceOf, toXlsx } from '@/lib/testing/formats';
import { sampleRows } from './sample-rows';
import { delimitedStructureSchema, excelStructureSchema, fixedStructureSchema } from './structure';

const DELIMITED = delimitedStructureSchema.parse({ fileType: 'delimited', skipFirstRows: 2 });

describe('sampleRows', () => {
  it('gives the first and the last rows, and skips none', async () => {
    const text = Array.from({ length: 20_000 }, (_, index) => `${index + 1};x`).join('\n');
    const { rows, lastRows } = await sampleRows(sourceOf(text), DELIMITED, 2);
    expect(rows).toEqual([
      { line: 1, cells: ['1', 'x'] },
      { line: 2, cells: ['2', 'x'] },
    ]);
    expect(lastRows.map(({ line }) => line)).toEqual([19_996, 19_997, 19_998, 19_999, 20_000]);
  });

  it('gives a fixed-width row as one cell, and no row twice', async () => {
    const sample = await sampleRows(
      sourceOf(' a,b\nc'),
      fixedStructureSchema.parse({ fileType: 'fixed' }),
      1,
    );
    expect(sample).toMatchObject({ rows: [{ cells: [' a,b'] }], lastRows: [{ cells: ['c'] }] });
  });

  it('names the sheets even when the one wanted is missing', async () => {
    const structure = excelStructureSchema.parse({ fileType: 'excel', sheet: 'Other' });
    const sample = await sampleRows(sourceOf(await toXlsx([[1, 2]])), structure, 5);
    expect([sample.sheets, outline(sample)]).toEqual([['Checks'], ['error missing_sheet']]);
  });

  it('ends a file that is not a table in a problem', async () => {
    expect(outline(await sampleRows(sourceOf('%PDF-1.7'), DELIMITED, 5))).toEqual(['error unsupported_file']);
  });
});
