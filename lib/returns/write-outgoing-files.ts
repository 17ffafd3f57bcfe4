import { SYSTEM } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Bank, getBank } from '@/lib/bank/get-bank';
import { addDays, type CalendarDate, toUtcMidnight } from '@/lib/core/dates';
import { invariant } from '@/lib/core/errors';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import { clockTimeIn, dateIn, instantIn } from '@/lib/core/time-zone';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { OutgoingKind } from '@/lib/db/generated/enums';
import { lockName } from '@/lib/db/locks';
import { storeFile } from '@/lib/files/store-file';
import type { ReturnItem } from '@/lib/formats/x9/outgoing';
import { findReturnObstacle, writeReturnFile } from '@/lib/formats/x9/write-return-file';
import { type Outcome, toReturnItem, totalOf, unreportedOutcomes } from './final-outcomes';
import { writeDecisionFile } from './write-decision-file';

/** X9 gives its creation date and time in Eastern time, wherever the bank is. */
const EXCHANGE_ZONE = 'America/New_York';

const KINDS = {
  check_returns: { stem: 'returns', extension: 'x937', link: 'returnFileId' },
  decisions: { stem: 'decisions', extension: 'csv', link: 'decisionFileId' },
} as const;

interface Day {
  bank: Bank;
  businessDate: CalendarDate;
  now: Date;
}

interface Return {
  outcome: Outcome;
  item: ReturnItem;
}

interface Contents {
  outcomes: readonly Outcome[];
  byHandCount?: number;
  write: (number: number) => AsyncIterable<Uint8Array>;
}

/** The file and its claim on its items commit together. Returns its name. */
async function keepFile(
  kind: OutgoingKind,
  { businessDate, now }: Day,
  { outcomes, byHandCount, write }: Contents,
): Promise<string> {
  const { stem, extension, link } = KINDS[kind];
  const ofTheDay = { kind, businessDate: toUtcMidnight(businessDate) };
  const number = (await db().outgoingFile.count({ where: ofTheDay })) + 1;
  const name = `${stem}-${businessDate}-${number}.${extension}`;
  const { id, sha256 } = await storeFile(write(number));
  const totals = { itemCount: outcomes.length, totalCents: totalOf(outcomes) };
  await db().outgoingFile.create({
    data: { id, ...ofTheDay, number, name, ...totals, byHandCount, createdAt: now },
  });

  const { count } = await db().exception.updateMany({
    where: { id: { in: outcomes.map((outcome) => outcome.id) }, [link]: null },
    data: { [link]: id },
  });
  invariant(count === outcomes.length, 'an item goes into one file of each kind');
  await recordAudit(SYSTEM, {
    action: 'outgoing_file.written',
    subjectId: id,
    clientId: null,
    summary: `Wrote “${name}”: ${countOf(totals.itemCount, 'item')}, ${formatDollars(totals.totalCents)}`,
    after: { ...totals, sha256 },
  });
  return name;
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
  return keepFile('check_returns', day, {
    outcomes: returns.map(({ outcome }) => outcome),
    write: (fileNumber) =>
      writeReturnFile(withImages(bySender), {
        originRouting: bank.routingNumber,
        destinationRouting: bank.returnRouting ?? bank.routingNumber,
        businessDate,
        creationDate: dateIn(EXCHANGE_ZONE, now),
        creationTime: clockTimeIn(EXCHANGE_ZONE, now),
        fileNumber,
        encoding: bank.returnEncoding,
        framing: bank.returnFraming,
        isTest: bank.mode !== 'live',
      }),
  });
}

async function writeFilesOf(day: Day, outcomes: readonly Outcome[]): Promise<void> {
  const returnedIn = new Map<string, string>();
  const returns: Return[] = [];
  for (const outcome of outcomes) {
    const item = toReturnItem(outcome);
    const obstacle = item && findReturnObstacle(item);
    if (obstacle) returnedIn.set(outcome.id, `by hand: ${obstacle}`);
    else if (item) returns.push({ outcome, item });
  }
  const byHandCount = returnedIn.size;
  if (returns.length > 0) {
    const name = await keepReturnFile(day, returns);
    for (const { outcome } of returns) returnedIn.set(outcome.id, name);
  }
  await keepFile('decisions', day, {
    outcomes,
    byHandCount,
    write: () => writeDecisionFile(outcomes, returnedIn),
  });
}

/** The earliest deadline that the core has not been told of, once every item that shares it has closed. */
async function firstUnreported(now: Date): Promise<Date | null> {
  const due = { decisionFileId: null, deadline: { lte: now } };
  const { _min } = await db().exception.aggregate({ where: due, _min: { deadline: true } });
  if (_min.deadline === null) return null;
  return (await db().exception.count({ where: { deadline: _min.deadline, closedAt: null } })) > 0
    ? null
    : _min.deadline;
}

/** After a cutoff, writes that banking day's return file and decision file. Each further cutoff adds a pair. */
export async function writeOutgoingFiles(): Promise<void> {
  while (await firstUnreported(await currentTime())) {
    await transaction(async () => {
      await lockName('outgoing-files');
      const [bank, now] = [await getBank(), await currentTime()];
      const first = await firstUnreported(now);
      if (!first) return;
      const businessDate = dateIn(bank.timeZone, first);
      const endOfDay = instantIn(bank.timeZone, addDays(businessDate, 1), '00:00').getTime() - 1;
      const outcomes = await unreportedOutcomes(first, new Date(Math.min(endOfDay, now.getTime())));
      await writeFilesOf({ bank, businessDate, now }, outcomes);
    });
  }
}
