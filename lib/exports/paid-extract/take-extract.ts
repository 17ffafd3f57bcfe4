import { invariant } from '@/lib/core/errors';
import { addToTally, type Tally } from '@/lib/core/page';
import { queryInBatches } from '@/lib/db/bulk/query-in-batches';
import { db } from '@/lib/db/client';
import { fileTypeOf, writeExtract } from '@/lib/formats/extract/write-extract';
import type { ExportScope } from '../export-scope';
import { extractItems, type ExtractRow, inFileOrder } from './extract-items';
import { findLayoutOf } from './find-layouts';
import { holdLayout } from './hold-layout';

export interface Extract {
  name: string;
  mediaType: string;
  bytes: AsyncIterable<Uint8Array>;
  /** Complete once the bytes have been read. */
  tally: Tally;
}

/** Reading the bytes marks their items, so the caller stores them in the same transaction. */
export async function takeExtract(
  scope: ExportScope,
  { layoutId, onlyNew }: { layoutId: string; onlyNew: boolean },
  downloadId: string,
): Promise<Extract> {
  await holdLayout({ id: layoutId, clientId: scope.client.id });
  const { definition } = await findLayoutOf(scope.client.id, layoutId);
  const tally = { count: 0, totalCents: 0 };

  async function* markedItems(): AsyncGenerator<ExtractRow[]> {
    const query = inFileOrder(extractItems(scope, onlyNew ? layoutId : undefined));
    for await (const rows of queryInBatches<ExtractRow>(query)) {
      const marked = await db().$executeRaw`
        INSERT INTO extract_marks (item_id, layout_id, download_id)
        SELECT unnest(${rows.map(({ itemId }) => itemId)}::bigint[]), ${layoutId}, ${downloadId}::uuid
        ON CONFLICT DO NOTHING`;
      invariant(!onlyNew || marked === rows.length, 'an item is new to a layout once');
      for (const { amountCents } of rows) addToTally(tally, amountCents);
      yield rows;
    }
  }

  const { extension, mediaType } = fileTypeOf(definition);
  const { from, to } = scope;
  const name = ['paid-items', onlyNew && 'new', from && `from-${from}`, to && `to-${to}`]
    .filter(Boolean)
    .join('-');
  return { name: `${name}.${extension}`, mediaType, bytes: writeExtract(markedItems(), definition), tally };
}
