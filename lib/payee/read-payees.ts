import { log } from '@/lib/core/log';
import { db, transaction } from '@/lib/db/client';
import { type PayeeReading, readPayee } from './ocr/read-payee';
import { settleFreeReadings, settleReadings } from './settle-readings';

const NOTHING_READ: PayeeReading = { text: null, region: null };

interface Waiting {
  itemId: bigint;
  front: Uint8Array;
  issued: string | null;
  cutAt: number | null;
}

function keep(itemId: bigint, { text, region }: PayeeReading): Promise<void> {
  return transaction(async () => {
    // A reading that came too late has been settled as unreadable, and the client may have decided on that.
    const { count } = await db().payeeReading.updateMany({
      where: { itemId, state: 'queued' },
      data: { state: 'read', region: region ? { ...region } : undefined },
    });
    if (count > 0) await db().paidItem.update({ where: { id: itemId }, data: { payee: text } });
  });
}

/** Reads the payees of some items, and then settles whatever that completes. */
export async function readPayees(
  itemIds: readonly string[],
  { isLastTry }: { isLastTry: boolean },
): Promise<void> {
  const waiting = await db().$queryRaw<Waiting[]>`
    SELECT item.id AS "itemId", image.bytes AS front, known.payee AS issued, known.payee_cut_at AS "cutAt"
    FROM payee_readings reading
    JOIN paid_items item ON item.id = reading.item_id
    JOIN item_images image ON image.item_id = item.id AND side = 'front'
    LEFT JOIN issued_checks known ON known.account_id = item.account_id AND known.serial = item.serial
    WHERE reading.item_id = ANY (${itemIds}::bigint[]) AND reading.state = 'queued'`;

  const read = async ({ itemId, front, issued, cutAt }: Waiting): Promise<[bigint, PayeeReading]> => [
    itemId,
    await readPayee(front, issued === null ? null : { text: issued, cutAt }).catch((error: unknown) => {
      if (!isLastTry) throw error;
      log.error(
        { error, itemId: String(itemId) },
        'A payee could not be read, and goes to the client as unreadable',
      );
      return NOTHING_READ;
    }),
  ];
  for (const [itemId, reading] of await Promise.all(waiting.map(read))) await keep(itemId, reading);
  await settleFreeReadings();
}

/** Payees whose reading keeps failing go to the client as unreadable. */
export async function abandonReadings(itemIds: readonly string[]): Promise<void> {
  for (const itemId of itemIds) await keep(BigInt(itemId), NOTHING_READ);
}

/** For a caller that has no worker: reads all that waits, here and now. */
export async function readWaitingPayees(): Promise<void> {
  const waiting = await db().payeeReading.findMany({ where: { state: 'queued' }, select: { itemId: true } });
  await readPayees(
    waiting.map(({ itemId }) => String(itemId)),
    { isLastTry: true },
  );
  await settleReadings();
}
