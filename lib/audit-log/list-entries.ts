import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { asUuid, dateSchema, idSchema, textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { type Page, pageRequestSchema, sortOrderSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { containing } from '@/lib/db/filters';
import type { Prisma } from '@/lib/db/generated/client';
import { keysetPage } from '@/lib/db/keyset';
import { receivedBetween } from '@/lib/files/received-between';
import { type AuditEntryView, toEntryViews } from './entry-view';
import { EVENT_KINDS, type EventKind } from './event-kinds';
import { historyOf } from './record-history';

const wordsSchema = textSchema(LIMITS.nameCharacters);

export const auditFilterSchema = z
  .object({
    clientId: idSchema.optional(),
    actorId: idSchema.optional().describe('A user or an API key.'),
    kind: z.enum(Object.keys(EVENT_KINDS) as EventKind[]).optional(),
    from: dateSchema.optional().describe("The first day, in the bank's zone."),
    to: dateSchema.optional(),
    text: wordsSchema.optional().describe("Any part of the summary or its author's name, in either case."),
    subjectType: wordsSchema.optional().describe("With `subjectId`, one record's history."),
    subjectId: wordsSchema.optional(),
    order: sortOrderSchema.optional(),
  })
  .refine(({ subjectType, subjectId }) => !subjectType === !subjectId, {
    path: ['subjectId'],
    error: 'Give subjectType and subjectId together.',
  })
  .refine(({ from, to }) => !from || !to || from <= to, {
    path: ['to'],
    error: 'Enter a date on or after the first one.',
  });
export type AuditFilter = z.infer<typeof auditFilterSchema>;

export const auditSearchSchema = auditFilterSchema.safeExtend(pageRequestSchema.shape);
export type AuditSearch = z.infer<typeof auditSearchSchema>;

const BY_TIME = [
  { field: 'at', type: 'date' },
  { field: 'id', type: 'bigint' },
] as const;

async function matching(actor: Actor, filter: AuditFilter): Promise<Prisma.AuditEntryWhereInput[]> {
  requireDuty(actor, 'read_audit_log');
  const { clientId, actorId, kind, subjectType, subjectId } = filter;
  const text = containing(filter.text);
  return [
    { clientId: actor.clientId ?? undefined },
    {
      clientId: clientId && asUuid(clientId),
      actorId: actorId && asUuid(actorId),
      at: await receivedBetween({ receivedFrom: filter.from, receivedTo: filter.to }),
      OR: text && [{ summary: text }, { actorName: text }],
    },
    kind ? EVENT_KINDS[kind].where : {},
    subjectType && subjectId ? await historyOf(actor, subjectType, subjectId) : {},
  ];
}

/** By default, the newest come first. There is no count, which would read the whole log for every page. */
export async function listAuditEntries(actor: Actor, search: AuditSearch): Promise<Page<AuditEntryView>> {
  const conditions = await matching(actor, search);
  const page = await keysetPage({ keys: BY_TIME, order: search.order ?? 'desc' }, search, (slice) =>
    db().auditEntry.findMany({ ...slice, where: { AND: [...conditions, slice.where] } }),
  );
  return { ...page, data: await toEntryViews(page.data, actor) };
}
