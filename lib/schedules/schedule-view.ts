import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { describeAccount } from '@/lib/clients/account-label';
import type { BankingCalendar } from '@/lib/core/banking-calendar';
import { fromUtcMidnight } from '@/lib/core/dates';
import type { Prisma } from '@/lib/db/generated/client';
import { Frequency, ScheduleState } from '@/lib/db/generated/enums';
import { splitContent, subjectSchema } from '@/lib/downloads/content';
import { dueDay, periodFrom } from './periods';
import { mayChange } from './schedule-rights';
import { timingOf } from './schedule-timing';

export const scheduleViewSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    subject: subjectSchema,
    clientId: z.string().nullable().describe("Whose downloads it fills. Null for the bank's own."),
    clientName: z.string().nullable(),
    accountId: z.string().nullable(),
    accountLabel: z.string().nullable(),
    frequency: z.enum(Frequency),
    state: z.enum(ScheduleState),
    stopReason: z.string().nullable(),
    next: z
      .object({ from: z.iso.date(), to: z.iso.date(), dueDate: z.iso.date() })
      .describe('The first period not yet made.'),
    ownerName: z.string(),
    mayChange: z.boolean().describe('Whether the caller may pause, resume and delete it.'),
  })
  .meta({ id: 'Schedule' });
export type ScheduleView = z.infer<typeof scheduleViewSchema>;

export const SCHEDULE_VIEW = {
  client: { select: { name: true } },
  account: { select: { nickname: true, number: true } },
} as const;
export type ScheduleRow = Prisma.ScheduleGetPayload<{ include: typeof SCHEDULE_VIEW }>;

export function toScheduleView(actor: Actor, calendar: BankingCalendar, schedule: ScheduleRow): ScheduleView {
  const { id, name, clientId, accountId, frequency, state, stopReason, ownerName } = schedule;
  const timing = timingOf(schedule, calendar);
  const period = periodFrom(timing, fromUtcMidnight(schedule.nextDay));
  return {
    ...{ id, name, clientId, accountId, frequency, state, stopReason, ownerName },
    subject: splitContent(schedule.content).subject,
    clientName: schedule.client?.name ?? null,
    accountLabel: schedule.account && describeAccount(schedule.account),
    next: { ...period, dueDate: dueDay(timing, period) },
    mayChange: mayChange(actor, schedule),
  };
}
