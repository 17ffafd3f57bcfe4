import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { bankToday } from '@/lib/bank/bank-today';
import { getBank } from '@/lib/bank/get-bank';
import { accountFilterSchema } from '@/lib/clients/account-filter';
import { findAccount } from '@/lib/clients/find-account';
import { addDays, toUtcMidnight } from '@/lib/core/dates';
import { conflict, invalid } from '@/lib/core/errors';
import { nameSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { Frequency } from '@/lib/db/generated/enums';
import { lockName } from '@/lib/db/locks';
import { subjectSchema } from '@/lib/downloads/content';
import { requireMayOrder } from '@/lib/downloads/download-rights';
import { planFile } from '@/lib/downloads/plan-file';
import { getSchedule } from './list-schedules';
import { latestCompletePeriod } from './periods';
import { timingOf } from './schedule-timing';
import type { ScheduleView } from './schedule-view';

export const createScheduleSchema = z.strictObject({
  ...accountFilterSchema.shape,
  name: nameSchema.optional().describe("By default, the report's or the format's."),
  frequency: z
    .enum(Frequency, 'Choose banking_day, calendar_day, weekly or monthly.')
    .describe('The period that each file covers.'),
  subject: subjectSchema,
});

async function requireRoom(clientId: string | null): Promise<void> {
  await lockName(`schedules of ${clientId ?? 'the bank'}`);
  if ((await db().schedule.count({ where: { clientId } })) >= LIMITS.schedulesPerClient)
    throw conflict(
      'too_many_schedules',
      `There can be ${LIMITS.schedulesPerClient} schedules. Delete one first.`,
    );
}

/** Its first file is for the first period that is not complete yet. */
export function createSchedule(
  actor: Actor,
  { frequency, subject, ...input }: z.infer<typeof createScheduleSchema>,
): Promise<ScheduleView> {
  return transaction(async () => {
    requireMayOrder(actor);
    const accountId = input.account ? (await findAccount(actor, input.account)).id : input.accountId;
    const content = { ...subject, accountId, clientId: input.clientId ?? actor.clientId ?? undefined };
    const { clientId, title, coversOneDay, needsBankingDay } = await planFile(actor, content);
    if (coversOneDay && frequency !== 'calendar_day')
      throw invalid(
        'frequency',
        'This report covers one day, so it can only be made for every calendar day (calendar_day).',
      );
    if (needsBankingDay && frequency === 'calendar_day')
      throw invalid(
        'frequency',
        'This format has no file for a weekend or a holiday. Choose every banking day (banking_day).',
      );
    await requireRoom(clientId);

    const name = input.name ?? title;
    const { to } = latestCompletePeriod(timingOf({ frequency, content }, await getBank()), await bankToday());
    const { id } = await db().schedule.create({
      data: {
        ...{ clientId, accountId, name, content, frequency },
        nextDay: toUtcMidnight(addDays(to, 1)),
        ownerKind: actor.kind,
        ownerId: actor.id,
        ownerName: actor.name,
        createdAt: await currentTime(),
      },
    });
    await recordAudit(actor, {
      action: 'schedule.created',
      subjectId: id,
      clientId,
      summary: `Scheduled “${name}”`,
      after: { name, makes: title, frequency, accountId },
    });
    return getSchedule(actor, id);
  });
}
