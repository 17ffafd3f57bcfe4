import { z } from 'zod';
import { fromUtcMidnight } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import { toTotalCents } from '@/lib/core/money';
import type { Prisma } from '@/lib/db/generated/client';
import { DownloadState } from '@/lib/db/generated/enums';

export const KEPT_MILLISECONDS = LIMITS.downloadKeptDays * 86_400_000;

export const downloadViewSchema = z
  .object({
    id: z.string(),
    title: z.string(),
    clientId: z.string().nullable().describe("Null for the bank's own."),
    clientName: z.string().nullable(),
    from: z.iso.date().nullable(),
    to: z.iso.date().nullable(),
    state: z.enum(DownloadState),
    reason: z.string().nullable().describe('Why it is waiting, or why it failed.'),
    fileName: z.string().nullable(),
    sizeBytes: z.int().nullable(),
    sha256: z.string().nullable(),
    itemCount: z.int().nullable().describe('For an extract.'),
    totalCents: z.int().nullable(),
    scheduleId: z.string().nullable(),
    orderedBy: z.string(),
    orderedAt: z.iso.datetime(),
    keptUntil: z.iso.datetime().nullable(),
  })
  .meta({ id: 'Download' });
export type DownloadView = z.infer<typeof downloadViewSchema>;

export const DOWNLOAD_VIEW = { client: { select: { name: true } }, file: true } as const;

export function toDownloadView(
  row: Prisma.StoredDownloadGetPayload<{ include: typeof DOWNLOAD_VIEW }>,
): DownloadView {
  const { id, title, clientId, state, reason, fileName, itemCount, scheduleId } = row;
  return {
    ...{ id, title, clientId, state, reason, fileName, itemCount, scheduleId },
    clientName: row.client?.name ?? null,
    from: row.firstDay && fromUtcMidnight(row.firstDay),
    to: row.lastDay && fromUtcMidnight(row.lastDay),
    sizeBytes: row.file?.sizeBytes ?? null,
    sha256: row.file?.sha256 ?? null,
    totalCents: row.totalCents === null ? null : toTotalCents(row.totalCents),
    orderedBy: row.ownerName,
    orderedAt: row.orderedAt.toISOString(),
    keptUntil: row.madeAt && new Date(row.madeAt.getTime() + KEPT_MILLISECONDS).toISOString(),
  };
}
