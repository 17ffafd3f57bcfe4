import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { getBank } from '@/lib/bank/get-bank';
import { findClient } from '@/lib/clients/find-client';
import { isBankingDay } from '@/lib/core/banking-calendar';
import { daysBetween, formatDate } from '@/lib/core/dates';
import { conflict, invalid } from '@/lib/core/errors';
import { formatClockTime } from '@/lib/core/format-clock-time';
import { asUuid, clockTimeSchema, dateSchema, idSchema } from '@/lib/core/inputs';
import { countOf } from '@/lib/core/text';
import { dateIn, instantIn } from '@/lib/core/time-zone';
import { db, transaction } from '@/lib/db/client';
import { holdAccounts } from './hold-accounts';

/** Guards against a slip in the date, which would hold returns back for weeks. */
const MOST_DAYS_AHEAD = 7;

export const extensionSchema = z.strictObject({
  clientId: idSchema,
  exceptionId: idSchema.optional().describe("Leave out for all of the client's that are due sooner."),
  date: dateSchema,
  time: clockTimeSchema.describe("In the bank's zone."),
});

/** Moves deadlines that have not passed. An item moved to a later day is flagged late: its time to be returned may run out. */
export function extendDeadline(
  actor: Actor,
  input: z.infer<typeof extensionSchema>,
): Promise<{ count: number }> {
  return transaction(async () => {
    requireDuty(actor, 'load_presentment');
    const [bank, client] = [await getBank(), await findClient(actor, input.clientId)];
    const { date, time, exceptionId } = input;
    const accountIds = (
      await db().account.findMany({ where: { clientId: client.id }, select: { id: true } })
    ).map(({ id }) => id);
    const now = await holdAccounts(accountIds);
    const deadline = instantIn(bank.timeZone, date, time);
    if (!isBankingDay(bank, date)) throw invalid('date', 'Choose a banking day.');
    if (daysBetween(dateIn(bank.timeZone, now), date) > MOST_DAYS_AHEAD)
      throw invalid('date', `Choose a day within ${MOST_DAYS_AHEAD} days.`);

    const open = { id: exceptionId && asUuid(exceptionId), accountId: { in: accountIds }, closedAt: null };
    await db().exception.updateMany({
      where: { ...open, deadline: { lt: instantIn(bank.timeZone, date, '00:00') } },
      data: { late: true },
    });
    const { count } = await db().exception.updateMany({
      where: { ...open, deadline: { lt: deadline } },
      data: { deadline },
    });
    if (count === 0)
      throw conflict(
        'nothing_to_extend',
        'Choose a time after the current deadline. A deadline that has passed cannot be extended.',
      );
    await recordAudit(actor, {
      action: exceptionId ? 'exception.deadline_extended' : 'client.deadline_extended',
      subjectId: exceptionId ?? client.id,
      clientId: client.id,
      summary: `Extended the deadline of ${countOf(count, 'exception')} to ${formatClockTime(time)} on ${formatDate(date)}`,
      after: { deadline: deadline.toISOString(), count },
    });
    return { count };
  });
}
