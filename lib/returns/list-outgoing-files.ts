import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { fromUtcMidnight } from '@/lib/core/dates';
import { notFound } from '@/lib/core/errors';
import { asUuid, dateSchema } from '@/lib/core/inputs';
import { toCents } from '@/lib/core/money';
import { mapPage, type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { dateRange } from '@/lib/db/filters';
import type { Prisma } from '@/lib/db/generated/client';
import { OutgoingKind } from '@/lib/db/generated/enums';
import { keysetPage } from '@/lib/db/keyset';
import { downloadStoredFile } from '@/lib/files/download-stored-file';
import type { Download } from '@/lib/files/read-stored-file';

export const outgoingFileFilterSchema = pageRequestSchema.extend({
  kind: z.enum(OutgoingKind).optional(),
  businessDateFrom: dateSchema.optional(),
  businessDateTo: dateSchema.optional(),
});
type Filter = z.infer<typeof outgoingFileFilterSchema>;

export const outgoingFileViewSchema = z
  .object({
    id: z.string(),
    kind: z.enum(OutgoingKind),
    name: z.string(),
    businessDate: z.iso.date(),
    itemCount: z.int(),
    totalCents: z.int(),
    byHandCount: z.int().describe('In a decision file, the returns that no return file can carry.'),
    createdAt: z.iso.datetime(),
    purged: z.boolean().describe('It can no longer be downloaded.'),
  })
  .meta({ id: 'OutgoingFile' });
export type OutgoingFileView = z.infer<typeof outgoingFileViewSchema>;

const NEWEST_FIRST = {
  keys: [
    { field: 'createdAt', type: 'date' },
    { field: 'name', type: 'text' },
  ],
  order: 'desc',
} as const;

function matching(actor: Actor, filter: Filter): Prisma.OutgoingFileWhereInput {
  requireDuty(actor, 'view_bank');
  return { kind: filter.kind, businessDate: dateRange(filter.businessDateFrom, filter.businessDateTo) };
}

export async function listOutgoingFiles(actor: Actor, filter: Filter): Promise<Page<OutgoingFileView>> {
  const where = matching(actor, filter);
  const page = await keysetPage(NEWEST_FIRST, filter, (slice) =>
    db().outgoingFile.findMany({ ...slice, where: { AND: [where, slice.where] }, include: { bytes: true } }),
  );
  return mapPage(page, ({ number, bytes, ...file }) => ({
    ...file,
    purged: bytes.purgedAt !== null,
    businessDate: fromUtcMidnight(file.businessDate),
    totalCents: toCents(file.totalCents),
    createdAt: file.createdAt.toISOString(),
  }));
}

export async function countOutgoingFiles(actor: Actor, filter: Filter): Promise<{ count: number }> {
  return { count: await db().outgoingFile.count({ where: matching(actor, filter) }) };
}

export async function downloadOutgoingFile(actor: Actor, id: string): Promise<Download> {
  const file = await db().outgoingFile.findFirst({
    where: { ...matching(actor, {}), id: asUuid(id) },
  });
  if (!file) throw notFound('file');
  return downloadStoredFile(file, { action: 'outgoing_file.downloaded', clientId: null });
}
