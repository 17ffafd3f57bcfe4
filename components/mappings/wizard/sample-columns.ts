import type { MappingPreview } from '@/lib/drafts/preview-mapping';
import type { Column, Location } from '@/lib/formats/table/structure';
import type { WorkingMapping } from './working-mapping';

/** Offered when there is no sample to count them in. */
const COLUMNS_WITHOUT_SAMPLE = 20;

export interface SampleColumn {
  number: number;
  name: string | null;
  example: string | null;
  /** By name where the file gives it a name of its own, so that the columns may later change order. */
  at: Column;
}

/** As the reader compares column names. */
function comparable(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

function filledCount(cells: readonly string[]): number {
  return cells.filter((cell) => cell.trim() !== '').length;
}

/** Until the reader can say, the header is the first row that is nearly as full as any: titles have few cells. */
function headerOf(
  mapping: WorkingMapping,
  { rows, reading }: MappingPreview,
): MappingPreview['rows'][number] | undefined {
  if (!mapping.hasHeader) return undefined;
  const line = reading?.rows.find(({ role }) => role === 'header')?.line;
  const fullest = Math.max(...rows.map(({ cells }) => filledCount(cells)));
  return rows.find((row) =>
    line ? row.line === line : row.line > mapping.skipFirstRows && filledCount(row.cells) > fullest / 2,
  );
}

export function sampleColumns(mapping: WorkingMapping, preview: MappingPreview | null): SampleColumn[] {
  const header = preview ? headerOf(mapping, preview) : undefined;
  const body = preview?.rows.filter(({ line }) => line > (header?.line ?? mapping.skipFirstRows)) ?? [];
  const names = header?.cells.map((cell) => cell.trim()) ?? [];
  const count = preview
    ? Math.max(names.length, ...body.map(({ cells }) => cells.length))
    : COLUMNS_WITHOUT_SAMPLE;

  return Array.from({ length: count }, (_, index) => {
    const name = names[index] ?? '';
    const ownName =
      comparable(name) !== '' && names.filter((other) => comparable(other) === comparable(name)).length === 1;
    return {
      number: index + 1,
      name: name === '' ? null : name,
      example: body.map(({ cells }) => cells[index]?.trim()).find(Boolean) ?? null,
      at: ownName ? { header: name } : { column: index + 1 },
    };
  });
}

export function columnAt(
  columns: readonly SampleColumn[],
  at: Location | undefined,
): SampleColumn | undefined {
  if (!at || 'start' in at) return undefined;
  if ('column' in at) return columns[at.column - 1];
  return columns.find(({ name }) => name !== null && comparable(name) === comparable(at.header));
}
