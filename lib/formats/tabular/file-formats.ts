import { Refusal } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { formatCount } from '@/lib/core/text';

export const TABLE_FORMATS = ['csv', 'xlsx', 'pdf'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export const FILE_FORMATS: Record<TableFormat, { label: string; mediaType: string; mostRows: number }> = {
  csv: { label: 'CSV', mediaType: 'text/csv; charset=utf-8', mostRows: Infinity },
  xlsx: {
    label: 'Excel',
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    mostRows: LIMITS.excelRows,
  },
  pdf: { label: 'PDF', mediaType: 'application/pdf', mostRows: LIMITS.pdfRows },
};

export function requireRoom(format: TableFormat, rowCount: number): void {
  const { label, mostRows } = FILE_FORMATS[format];
  if (rowCount <= mostRows) return;
  throw new Refusal(
    'too_large',
    'too_many_rows',
    `This report has ${formatCount(rowCount)} rows, and ${label} holds at most ${formatCount(mostRows)}. Narrow the filters, or download it as CSV.`,
  );
}
