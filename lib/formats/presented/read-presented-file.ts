import { readBai2File } from '@/lib/formats/bai2/read-bai2-file';
import { isBai2 } from '@/lib/formats/bai2/recognize';
import { readHead } from '@/lib/formats/blocks';
import { readNachaFile } from '@/lib/formats/nacha/read-nacha-file';
import { isNacha } from '@/lib/formats/nacha/recognize';
import type { ByteSource } from '@/lib/formats/source';
import { findDialect } from '@/lib/formats/x9/dialect';
import { readCashLetters } from '@/lib/formats/x9/read-cash-letters';
import type { PresentedBatch } from './item';
import type { PresentedFileOptions } from './options';
import { readPaidItems } from './read-paid-items';

export type { PresentedFileOptions };

export type PresentmentKind = 'x9' | 'nacha' | 'bai2' | 'presented';

type Reader = (source: ByteSource, options: PresentedFileOptions) => AsyncGenerator<PresentedBatch>;

const READERS: Record<PresentmentKind, Reader> = {
  x9: readCashLetters,
  nacha: readNachaFile,
  bai2: readBai2File,
  presented: readPaidItems,
};

/** Goes by the first bytes. Whatever is in no bank standard is taken for a table of paid items. */
export async function recognizePresentment(source: ByteSource): Promise<PresentmentKind> {
  const head = await readHead(source);
  if (findDialect(head)) return 'x9';
  if (isBai2(head)) return 'bai2';
  return isNacha(head) ? 'nacha' : 'presented';
}

/**
 * Bad input ends in problems, and only a failure of the source throws. An error may come in the last batch,
 * so no item is good until the file has been read through.
 */
export async function* readPresentedFile(
  source: ByteSource,
  options: PresentedFileOptions,
): AsyncGenerator<PresentedBatch> {
  yield* READERS[await recognizePresentment(source)](source, options);
}
