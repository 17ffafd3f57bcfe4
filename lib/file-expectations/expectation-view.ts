import { z } from 'zod';
import { describeAccount } from '@/lib/clients/account-label';
import type { BankingCalendar } from '@/lib/core/banking-calendar';
import type { Prisma } from '@/lib/db/generated/client';
import { Weekday } from '@/lib/db/generated/enums';
import { nextDueAt } from './due-times';

export const expectationViewSchema = z
  .object({
    id: z.string(),
    clientId: z.string(),
    clientName: z.string(),
    name: z.string(),
    dueTime: z.string().describe("`HH:MM`, in the bank's zone."),
    weekdays: z.array(z.enum(Weekday)).describe('Empty for every banking day.'),
    account: z.string().nullable(),
    accountLabel: z.string().nullable(),
    mappingId: z.string().nullable(),
    mappingName: z.string().nullable(),
    nextDueAt: z.iso.datetime().nullable().describe('Null while its client or its account is closed.'),
    lastMissedAt: z.iso.datetime().nullable().describe('The latest due time that raised an alert.'),
  })
  .meta({ id: 'FileExpectation' });
export type ExpectationView = z.infer<typeof expectationViewSchema>;

export const EXPECTATION_VIEW = { client: true, account: true, mapping: { select: { name: true } } } as const;
export type ExpectationRow = Prisma.FileExpectationGetPayload<{ include: typeof EXPECTATION_VIEW }>;

export function isInForce({ client, account }: ExpectationRow): boolean {
  return !client.closedAt && !account?.closedAt;
}

export function toExpectationView(
  row: ExpectationRow,
  calendar: BankingCalendar,
  now: Date,
): ExpectationView {
  const { id, clientId, client, name, dueTime, weekdays, account, mappingId, mapping } = row;
  return {
    ...{ id, clientId, clientName: client.name, name, dueTime, weekdays },
    account: account?.number ?? null,
    accountLabel: account && describeAccount(account),
    mappingId,
    mappingName: mapping?.name ?? null,
    nextDueAt: isInForce(row) ? nextDueAt(calendar, row, now).toISOString() : null,
    lastMissedAt: row.lastMissedAt?.toISOString() ?? null,
  };
}
