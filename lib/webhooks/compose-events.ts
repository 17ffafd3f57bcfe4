import { fromUtcMidnight } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import { toCents } from '@/lib/core/money';
import { db } from '@/lib/db/client';
import type { ExceptionGroup, ExceptionOnAccount } from '@/lib/notifications/events';
import { countIgnored } from '@/lib/presentment/count-ignored';

// Each gives the facts for one or more payloads. The catalog's schemas pick the fields that are sent.

async function withClients<Row extends { accountId: string }>(
  rows: readonly Row[],
): Promise<(Row & { clientId: string | undefined })[]> {
  const accounts = await db().account.findMany({
    where: { id: { in: [...new Set(rows.map(({ accountId }) => accountId))] } },
    select: { id: true, clientId: true },
  });
  const clients = new Map(accounts.map(({ id, clientId }) => [id, clientId]));
  return rows.map((row) => ({ ...row, clientId: clients.get(row.accountId) }));
}

export function ofGroups(groups: readonly ExceptionGroup[]): Promise<object[]> {
  return withClients(groups.map((group) => ({ ...group, deadline: group.deadline.toISOString() })));
}

export async function ofException(id: string): Promise<object[]> {
  const exception = await db().exception.findUniqueOrThrow({ where: { id } });
  return withClients([{ ...exception, exceptionId: id, deadline: exception.deadline.toISOString() }]);
}

export function ofResolved(exceptions: readonly ExceptionOnAccount[]): Promise<object[]> {
  const lots: { accountId: string; exceptionIds: string[] }[] = [];
  for (const { id, accountId } of exceptions.toSorted((a, b) => a.accountId.localeCompare(b.accountId))) {
    const lot = lots.at(-1);
    if (lot?.accountId === accountId && lot.exceptionIds.length < LIMITS.webhookIdsPerEvent)
      lot.exceptionIds.push(id);
    else lots.push({ accountId, exceptionIds: [id] });
  }
  return withClients(lots);
}

export async function ofIssueFile(fileId: string): Promise<object[]> {
  const file = await db().issueFile.findUniqueOrThrow({ where: { id: fileId } });
  return [{ ...file, fileId, totalCents: toCents(file.totalCents) }];
}

export async function ofPresentmentFile(fileId: string): Promise<object[]> {
  const file = await db().presentmentFile.findUniqueOrThrow({ where: { id: fileId } });
  return [{ ...file, fileId, totalCents: toCents(file.totalCents), ignoredCount: countIgnored(file) }];
}

export async function ofOutgoingFile(fileId: string): Promise<object[]> {
  const file = await db().outgoingFile.findUniqueOrThrow({ where: { id: fileId } });
  return [
    {
      ...file,
      fileId,
      totalCents: toCents(file.totalCents),
      businessDate: fromUtcMidnight(file.businessDate),
    },
  ];
}
