import type { Actor } from '@/lib/access/actor';
import { maySomewhere } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import type { Bank } from '@/lib/bank/get-bank';
import { nextCutoff } from '@/lib/core/deadline';
import { conflict } from '@/lib/core/errors';
import { dateIn } from '@/lib/core/time-zone';
import { transaction } from '@/lib/db/client';
import { tallyExceptions } from '@/lib/exceptions/list-exceptions';
import { requireDemo } from './require-demo';
import { actAs } from './sample-bank/cast';
import { holdClockAt, moveClockTo } from './simulation/move-clock';
import { sendOnMainClientsPayees } from './simulation/payee-reviews';
import { planOvernight } from './simulation/plan-overnight';
import { SCRIPTS } from './simulation/scripts';
import { sendStatements } from './simulation/send-statements';
import { untilPayeesAreRead } from './until-payees-are-read';

const HALF_HOUR_MILLISECONDS = 30 * 60_000;

// Each move takes `seenNow`, the clock as the visitor's page showed it. A second click, or a click on a
// page that is out of date, is refused instead of moving the clock again.

/** Null once it has passed. */
export function cutoffLaterToday(bank: Bank, now: Date): Date | null {
  const cutoff = nextCutoff(bank, bank.cutoffTime, now);
  return cutoff > now && dateIn(bank.timeZone, cutoff) === dateIn(bank.timeZone, now) ? cutoff : null;
}

async function countOpenExceptions(visitor: Actor): Promise<number> {
  return maySomewhere(visitor, 'view') ? (await tallyExceptions(visitor, { state: 'open' })).count : 0;
}

/** The sample bank's own people make the changes, so the log also says which visitor set them off. */
function recordMove(visitor: Actor, summary: string): Promise<void> {
  return recordAudit(visitor, { action: 'bank.demo_moved', subjectId: 'clock', clientId: null, summary });
}

/** The clock passes through the last half hour, so that a visitor gets the reminder that a client would. */
async function stopForReminder(now: Date, cutoff: Date): Promise<void> {
  const shortlyBefore = new Date(cutoff.getTime() - HALF_HOUR_MILLISECONDS);
  if (shortlyBefore > now) await moveClockTo(actAs, shortlyBefore);
}

export function skipToCutoff(visitor: Actor, seenNow: Date): Promise<{ defaultedCount: number }> {
  return transaction(async () => {
    const bank = await requireDemo();
    await holdClockAt(seenNow);
    const cutoff = cutoffLaterToday(bank, seenNow);
    if (!cutoff) throw conflict('past_cutoff', "Today's cutoff has already passed.");

    await recordMove(visitor, 'Skipped the demo to the cutoff');
    await stopForReminder(seenNow, cutoff);
    const openCount = await countOpenExceptions(visitor);
    await moveClockTo(actAs, cutoff);
    return { defaultedCount: openCount - (await countOpenExceptions(visitor)) };
  });
}

/** `payeesAreRead` waits for the workers, so that the visitor finds the whole morning's exceptions. */
export async function skipToNextMorning(
  visitor: Actor,
  seenNow: Date,
  payeesAreRead = untilPayeesAreRead,
): Promise<{ openCount: number }> {
  await requireDemo();
  const overnight = await planOvernight(actAs, seenNow, SCRIPTS.eventful);
  await transaction(async () => {
    await holdClockAt(seenNow);
    await recordMove(visitor, 'Skipped the demo to the next banking morning');
    await overnight();
  });
  await payeesAreRead();
  await sendOnMainClientsPayees();
  await sendStatements(actAs);
  return { openCount: await countOpenExceptions(visitor) };
}
