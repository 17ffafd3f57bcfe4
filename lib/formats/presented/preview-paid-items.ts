import type { CalendarDate } from '@/lib/core/dates';
import type { Mapping } from '@/lib/formats/issue-file/mapping';
import type { ByteSource } from '@/lib/formats/source';
import { previewTable, type TablePreview } from '@/lib/formats/table/preview-table';
import type { PresentedItem } from './item';
import { readPaidItems } from './read-paid-items';

export function previewPaidItems(
  source: ByteSource,
  mapping: Mapping,
  { today }: { today: CalendarDate },
  mostRows: number,
): Promise<TablePreview<PresentedItem>> {
  return previewTable((observer) => readPaidItems(source, { today, mapping }, observer), mostRows);
}
