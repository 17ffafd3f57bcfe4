import { countOf } from '@/lib/core/text';
import { type Sql, sql } from '@/lib/db/sql';
import type { ExtractDefinition } from '@/lib/formats/extract/definition';
import type { ExtractItem } from '@/lib/formats/extract/fields';
import { fileTypeOf, itemLines, writeExtract } from '@/lib/formats/extract/write-extract';
import type { Snapshot } from '@/lib/reports/run/snapshot';
import type { ExportFormat } from '../export-format';
import { fromSnapshot } from '../from-snapshot';
import { extractItems, inFileOrder } from './extract-items';
import { findLayoutOf, layoutsOf } from './find-layouts';

async function* readItems(snapshot: Snapshot, items: Sql): AsyncGenerator<ExtractItem[]> {
  for await (const rows of snapshot.readInBatches(
    sql`SELECT to_json(item) FROM (${inFileOrder(items)}) item`,
  ))
    yield rows.map((row) => JSON.parse(String(row.to_json)) as ExtractItem);
}

/** Only writing an item shows whether it fits, so a layout with widths is written twice: first to nowhere. */
async function requireFit(snapshot: Snapshot, items: Sql, definition: ExtractDefinition): Promise<void> {
  if (definition.columns.every(({ width }) => width === undefined)) return;
  await snapshot.read(sql`SAVEPOINT trial`);
  for await (const batch of readItems(snapshot, items)) itemLines(batch, definition);
  // This closes the cursor, which a snapshot has only one of.
  await snapshot.read(sql`ROLLBACK TO SAVEPOINT trial`);
}

/** Reading must change nothing, so this marks no item. `orderExtract` does. */
export const PAID_ITEMS_EXPORT: ExportFormat = {
  id: 'paid-items',
  name: 'Paid items',
  description: 'Paid checks in one of your extract layouts. None is marked as extracted.',
  group: 'reconciliation',
  options: [
    {
      name: 'layoutId',
      label: 'Extract layout',
      choices: async (clientId) =>
        (await layoutsOf(clientId)).map(({ id, name }) => ({ value: id, label: name })),
    },
  ],
  async prepare(request) {
    const { definition } = await findLayoutOf(request.client.id, request.options.layoutId);
    const items = extractItems(request);
    return fromSnapshot(request.actor, async (snapshot) => {
      await requireFit(snapshot, items, definition);
      const [total] = await snapshot.read(sql`SELECT count(*) FROM (${items}) item`);
      return {
        extension: fileTypeOf(definition).extension,
        contents: countOf(Number(total?.count), 'check'),
        bytes: writeExtract(readItems(snapshot, items), definition),
      };
    });
  },
};
