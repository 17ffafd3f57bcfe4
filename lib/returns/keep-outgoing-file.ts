import { SYSTEM } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import type { Bank } from '@/lib/bank/get-bank';
import { type CalendarDate, toUtcMidnight } from '@/lib/core/dates';
import { invariant } from '@/lib/core/errors';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import { type ClockTime, clockTimeIn, dateIn } from '@/lib/core/time-zone';
import { db } from '@/lib/db/client';
import type { OutgoingKind } from '@/lib/db/generated/enums';
import { storeFile } from '@/lib/files/store-file';
import { announce } from '@/lib/notifications/announce';
import { type Outcome, totalOf } from './final-outcomes';

/** The exchanges take a file's creation date and time in Eastern time, wherever the bank is. */
export const EXCHANGE_ZONE = 'America/New_York';

const KINDS = {
  check_returns: { stem: 'returns', extension: 'x937', link: 'returnFileId' },
  ach_returns: { stem: 'ach-returns', extension: 'ach', link: 'returnFileId' },
  decisions: { stem: 'decisions', extension: 'csv', link: 'decisionFileId' },
} as const;

export interface Day {
  bank: Bank;
  businessDate: CalendarDate;
  now: Date;
}

/** How one exception's return goes back. */
export type Dispatch = { exceptionId: string; code: string } & ({ fileName: string } | { obstacle: string });

interface Contents {
  outcomes: readonly Outcome[];
  byHandCount?: number;
  write: (number: number) => AsyncIterable<Uint8Array>;
}

export function creationStamp(now: Date): { creationDate: CalendarDate; creationTime: ClockTime } {
  return { creationDate: dateIn(EXCHANGE_ZONE, now), creationTime: clockTimeIn(EXCHANGE_ZONE, now) };
}

/** The file and its claim on its items commit together. Returns its name. */
export async function keepOutgoingFile(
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
  await announce({ type: 'outgoing_file_written', fileId: id });
  return name;
}
