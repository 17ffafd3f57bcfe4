import { fromUtcMidnight } from '@/lib/core/dates';
import { toCents } from '@/lib/core/money';
import { db } from '@/lib/db/client';
import { x9OriginSchema } from '@/lib/formats/x9/origin';
import type { ReturnItem } from '@/lib/formats/x9/outgoing';
import { X9_RETURN_CODES } from '@/lib/formats/x9/return-reasons';
import { findReturnObstacle, writeReturnFile } from '@/lib/formats/x9/write-return-file';
import type { Outcome } from './final-outcomes';
import { creationStamp, type Day, type Dispatch, keepOutgoingFile } from './keep-outgoing-file';

interface Return {
  outcome: Outcome;
  item: ReturnItem;
}

function isCheckReason(reason: string | null): reason is ReturnItem['reason'] {
  return reason !== null && reason in X9_RETURN_CODES;
}

/** Null for anything but a returned check. It goes back as it came, so a misread serial stays misread. */
function toReturnItem({
  kind,
  returnReason,
  account,
  item,
  misread,
  readSerial,
}: Outcome): ReturnItem | null {
  if (kind !== 'check' || !isCheckReason(returnReason)) return null;
  return {
    account: account.number,
    serial: (misread ? readSerial : item.serial)?.toString() ?? null,
    amountCents: toCents(item.amountCents),
    postedDate: fromUtcMidnight(item.postedDate),
    reference: item.reference,
    reason: returnReason,
    x9: item.origin ? x9OriginSchema.parse(item.origin.x9) : undefined,
  };
}

/** One item's images at a time, so that memory does not grow with the file. */
async function* withImages(returns: readonly Return[]): AsyncGenerator<ReturnItem> {
  for (const { outcome, item } of returns) {
    const images = await db().itemImage.findMany({ where: { itemId: outcome.itemId } });
    const [front = null, back = null] = ['front', 'back'].map(
      (side) => images.find((image) => image.side === side)?.bytes,
    );
    yield { ...item, images: { front, back } };
  }
}

function keepReturnFile(day: Day, returns: readonly Return[]): Promise<string> {
  const { bank, businessDate, now } = day;
  const senderOf = ({ item }: Return): string => item.x9?.sendingRouting ?? '';
  const bySender = returns.toSorted((one, other) => senderOf(one).localeCompare(senderOf(other)));
  return keepOutgoingFile('check_returns', day, {
    outcomes: returns.map(({ outcome }) => outcome),
    write: (fileNumber) =>
      writeReturnFile(withImages(bySender), {
        originRouting: bank.routingNumber,
        destinationRouting: bank.returnRoutingNumber ?? bank.routingNumber,
        businessDate,
        ...creationStamp(now),
        fileNumber,
        encoding: bank.returnEncoding,
        framing: bank.returnFraming,
        isTest: bank.mode !== 'live',
      }),
  });
}

/** Puts the returned checks among some outcomes into an X9 file, where it can carry them. */
export async function sendCheckReturns(day: Day, outcomes: readonly Outcome[]): Promise<Dispatch[]> {
  const dispatchOf = ({ outcome, item }: Return): Pick<Dispatch, 'exceptionId' | 'code'> => ({
    exceptionId: outcome.id,
    code: X9_RETURN_CODES[item.reason],
  });
  const byHand: Dispatch[] = [];
  const returns: Return[] = [];
  for (const outcome of outcomes) {
    const item = toReturnItem(outcome);
    if (!item) continue;
    const obstacle = findReturnObstacle(item);
    if (obstacle) byHand.push({ ...dispatchOf({ outcome, item }), obstacle });
    else returns.push({ outcome, item });
  }
  if (returns.length === 0) return byHand;
  const fileName = await keepReturnFile(day, returns);
  return [...byHand, ...returns.map((sent) => ({ ...dispatchOf(sent), fileName }))];
}
