import type { Actor } from '@/lib/access/actor';
import type { SubjectType } from '@/lib/audit/record-audit';
import { asSerialId, asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import type { Exception, Prisma } from '@/lib/db/generated/client';
import { DOWNLOAD_ACTIONS } from '@/lib/files/read-stored-file';
import { isUuid } from './redact';

type Entries = Prisma.AuditEntryWhereInput;
type OwnAccounts = { clientId: string | undefined };

/** A serial that is presented more often than this shows its latest items. */
const ITEMS_FOLLOWED = 50;

function about(subjectType: SubjectType, ...ids: (string | bigint | null)[]): Entries {
  return { subjectType, subjectId: { in: ids.filter((id) => id !== null).map(String) } };
}

/** What a file did is part of its records' history. Who downloaded it, and other clients' share of it, is not. */
function workOfFiles(type: SubjectType, clientId: string, ...ids: (string | null)[]): Entries {
  return {
    ...about(type, ...ids),
    action: { notIn: [...DOWNLOAD_ACTIONS] },
    OR: [{ clientId }, { clientId: null }],
  };
}

async function approvals(where: Prisma.ApprovalWhereInput): Promise<Entries> {
  const found = await db().approval.findMany({ where, select: { id: true } });
  return about('approval', ...found.map(({ id }) => id));
}

async function closingCutoff({ accountId, closedAt, state }: Exception): Promise<Entries[]> {
  if (closedAt === null || state === 'resolved') return [];
  return db().auditEntry.findMany({
    where: { action: 'account.cutoff_reached', subjectId: accountId, at: { gte: closedAt } },
    select: { id: true },
    orderBy: [{ at: 'asc' }, { id: 'asc' }],
    take: 1,
  });
}

async function ofException(exception: Exception, clientId: string): Promise<Entries[]> {
  const { id, openedAt, closedAt, deadline } = exception;
  return [
    about('exception', id),
    about('refusal', id),
    {
      action: 'client.deadline_extended',
      subjectId: clientId,
      at: { gte: openedAt, lte: closedAt ?? undefined },
      after: { path: ['deadline'], lte: deadline.toISOString() },
    },
    workOfFiles('outgoing_file', clientId, exception.returnFileId, exception.decisionFileId),
    await approvals({ subjectId: id }),
    ...(await closingCutoff(exception)),
  ];
}

async function ofItems(where: Prisma.PaidItemWhereInput): Promise<Entries[]> {
  const items = await db().paidItem.findMany({
    where,
    include: { exception: true, account: { select: { clientId: true } } },
    orderBy: { id: 'desc' },
    take: ITEMS_FOLLOWED,
  });
  const entries: Entries[] = [];
  for (const { id, fileId, exception, account } of items) {
    if (!account) continue;
    const file = workOfFiles('presentment_file', account.clientId, fileId);
    entries.push(about('item', id));
    if (exception) entries.push(file, ...(await ofException(exception, account.clientId)));
    else entries.push({ ...file, NOT: { action: 'presentment_file.exceptions_opened' } });
  }
  return entries;
}

async function ofCheck(id: string, account: OwnAccounts): Promise<Entries[]> {
  const check = await db().issuedCheck.findFirst({
    where: { id: asSerialId(id), account },
    include: { account: { select: { clientId: true } }, events: { select: { fileId: true } } },
  });
  if (!check) return [];
  const { accountId, serial, originFileId, events } = check;
  const { clientId } = check.account;
  const request = { path: ['serial'], equals: String(serial) };
  return [
    workOfFiles('issue_file', clientId, originFileId, ...events.map(({ fileId }) => fileId)),
    await approvals({ clientId, kind: 'manual_issue', accountIds: { has: accountId }, request }),
    ...(await ofItems({ accountId, serial })),
  ];
}

async function related(type: string, id: string, account: OwnAccounts): Promise<Entries[]> {
  switch (type) {
    case 'check':
      return ofCheck(id, account);
    case 'item':
      return ofItems({ id: asSerialId(id), account });
    case 'exception':
      return ofItems({ exception: { id: asUuid(id) }, account });
    default:
      return isUuid(id) ? [about('refusal', id), await approvals({ subjectId: id })] : [];
  }
}

/**
 * The entries that tell one record's story. Bulk work is recorded once, against its file or its account,
 * so a record's own entries are only part of it.
 */
export async function historyOf(actor: Actor, subjectType: string, subjectId: string): Promise<Entries> {
  const account = { clientId: actor.clientId ?? undefined };
  return { OR: [{ subjectType, subjectId }, ...(await related(subjectType, subjectId, account))] };
}
