import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { bankToday } from '@/lib/bank/bank-today';
import { EVENING_BEGINS } from '@/lib/bank/expected-files';
import { getBank } from '@/lib/bank/get-bank';
import { isBankingDay, previousBankingDay } from '@/lib/core/banking-calendar';
import { toTotalCents } from '@/lib/core/money';
import { instantIn } from '@/lib/core/time-zone';
import { db } from '@/lib/db/client';
import { countPayeeReviews } from '@/lib/payee/review-payees';
import { countIgnored } from '@/lib/presentment/count-ignored';
import { failedJobSchema, listFailedJobs } from './failed-jobs';

const UNKNOWN_ACCOUNTS_LISTED = 10;

export const operatorDaySchema = z
  .object({
    expectedFiles: z.array(
      z.object({ label: z.string(), dueAt: z.iso.datetime(), fileId: z.string().nullable() }),
    ),
    fileCount: z.int(),
    rejectedCount: z.int(),
    itemCount: z.int(),
    matchedCount: z.int(),
    ignoredCount: z.int().describe('Repeats, and items for accounts that are unknown or lack the service.'),
    readingCount: z.int(),
    reviewCount: z.int(),
    lateCount: z.int().describe('Exceptions, not yet final, that missed their regular deadline.'),
    unknownAccounts: z.array(
      z.object({ account: z.string(), fileId: z.string(), count: z.int(), totalCents: z.int() }),
    ),
    failedJobs: z.array(failedJobSchema),
  })
  .meta({ id: 'OperatorDay' });
export type OperatorDay = z.infer<typeof operatorDaySchema>;

async function unknownAccountsIn(fileIds: string[]): Promise<OperatorDay['unknownAccounts']> {
  const groups = await db().paidItem.groupBy({
    by: ['unknownAccountNumber', 'fileId'],
    where: { fileId: { in: fileIds }, accountId: null },
    _count: true,
    _sum: { amountCents: true },
    orderBy: { _sum: { amountCents: 'desc' } },
    take: UNKNOWN_ACCOUNTS_LISTED,
  });
  return groups.map(({ unknownAccountNumber, fileId, _count, _sum }) => ({
    account: unknownAccountNumber ?? '',
    fileId: fileId ?? '',
    count: _count,
    totalCents: toTotalCents(_sum.amountCents),
  }));
}

/** The bank's day so far, since the evening of the last banking day. */
export async function getOperatorDay(actor: Actor): Promise<OperatorDay> {
  requireDuty(actor, 'view_bank');
  const [bank, today] = await Promise.all([getBank(), bankToday()]);
  const since = instantIn(bank.timeZone, previousBankingDay(bank, today), EVENING_BEGINS);
  const files = await db().presentmentFile.findMany({
    where: { receivedAt: { gte: since } },
    orderBy: { receivedAt: 'desc' },
  });
  const processed = files.filter(({ status }) => status === 'processed');
  const sum = (count: 'itemCount' | 'matchedCount' | 'readingCount'): number =>
    processed.reduce((total, file) => total + file[count], 0);

  return {
    expectedFiles: (isBankingDay(bank, today) ? bank.expectedFiles : []).map(
      ({ label, nameContains, dueTime }) => ({
        label,
        dueAt: instantIn(bank.timeZone, today, dueTime).toISOString(),
        fileId:
          processed.find(({ name }) => name.toLowerCase().includes(nameContains.toLowerCase()))?.id ?? null,
      }),
    ),
    fileCount: processed.length,
    rejectedCount: files.filter(({ status }) => status === 'rejected').length,
    itemCount: sum('itemCount'),
    matchedCount: sum('matchedCount'),
    ignoredCount: processed.reduce((total, file) => total + countIgnored(file), 0),
    readingCount: sum('readingCount'),
    reviewCount: await countPayeeReviews(actor),
    lateCount: await db().exception.count({ where: { closedAt: null, late: true } }),
    unknownAccounts: await unknownAccountsIn(
      processed.filter((file) => file.unknownAccountCount > 0).map(({ id }) => id),
    ),
    failedJobs: await listFailedJobs(actor),
  };
}
