import type { ByteSource } from '@/lib/formats/source';
import { previewTable, type TablePreview } from '@/lib/formats/table/preview-table';
import type { Mapping } from './mapping';
import { type IssueFileOptions, readIssueFile } from './read-issue-file';
import type { IssueRecord } from './record';

export type IssueFilePreview = TablePreview<IssueRecord>;

export function previewIssueFile(
  source: ByteSource,
  mapping: Mapping,
  options: IssueFileOptions,
  mostRows: number,
): Promise<IssueFilePreview> {
  return previewTable((observer) => readIssueFile(source, mapping, options, observer), mostRows);
}
