import { LIMITS } from '@/lib/core/limits';
import { readBlocks } from '@/lib/formats/blocks';
import type { WorkbookKind } from '@/lib/formats/container';
import type { ByteSource } from '@/lib/formats/source';
import { formatMegabytes, UnreadableFile } from '@/lib/formats/unreadable-file';
import { type Sheet, unreadableWorkbook } from './sheet';
import { readXls } from './xls';
import { readXlsx } from './xlsx';

async function readWhole(source: ByteSource): Promise<Buffer> {
  const blocks: Buffer[] = [];
  let sizeBytes = 0;
  for await (const block of readBlocks(source)) {
    sizeBytes += block.length;
    if (sizeBytes > LIMITS.workbookBytes) {
      const message = `The workbook is over ${formatMegabytes(LIMITS.workbookBytes)}. Save the checks as CSV, which may be far larger.`;
      throw new UnreadableFile('workbook_too_large', message);
    }
    blocks.push(block);
  }
  return Buffer.concat(blocks);
}

/** A workbook cannot be streamed, as its text and formats are stored apart from its rows. Hence its limits. */
export async function readSheets(source: ByteSource, kind: WorkbookKind): Promise<Sheet[]> {
  const bytes = await readWhole(source);
  const sheets = await (kind === 'xlsx' ? readXlsx(bytes) : readXls(bytes));
  if (sheets.length === 0) throw unreadableWorkbook();
  return sheets;
}
