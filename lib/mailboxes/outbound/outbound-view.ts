import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { hasDuty, mayEverywhere, maySomewhere } from '@/lib/access/authorize';
import type { Prisma } from '@/lib/db/generated/client';
import { OutboundKind } from '@/lib/db/generated/enums';
import { downloadScope } from '@/lib/downloads/download-rights';
import { visibleIssueFiles } from '@/lib/issues/issue-file-view';

export const outboundViewSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    kind: z.enum(OutboundKind).describe('`outgoing` is a return file or a decision file.'),
    sizeBytes: z.int(),
    postedAt: z.iso.datetime(),
    fetchedAt: z.iso.datetime().nullable().describe('When it was first opened by SFTP.'),
  })
  .meta({ id: 'SftpOutboundFile' });
export type OutboundView = z.infer<typeof outboundViewSchema>;

export const OUTBOUND_DETAILS = { mailbox: true, bytes: { select: { sizeBytes: true } } } as const;
export type Outbound = Prisma.OutboundFileGetPayload<{ include: typeof OUTBOUND_DETAILS }>;

export function toOutboundView({ id, name, kind, bytes, postedAt, fetchedAt }: Outbound): OutboundView {
  const times = { postedAt: postedAt.toISOString(), fetchedAt: fetchedAt?.toISOString() ?? null };
  return { id, name, kind, sizeBytes: bytes.sizeBytes, ...times };
}

type Where = Prisma.OutboundFileWhereInput;

function withinEntitlements(actor: Actor): Where {
  const seesFiles = (['view', 'approve', 'upload'] as const).some((one) => maySomewhere(actor, one));
  const audiences = [
    { senderId: mayEverywhere(actor, 'view') ? { not: null } : actor.id },
    seesFiles && { issueFile: visibleIssueFiles(actor) },
    maySomewhere(actor, 'run_reports') && { download: downloadScope(actor) },
  ];
  return { mailbox: { clientId: actor.clientId }, OR: audiences.filter((audience) => audience !== false) };
}

/** A file is seen in a mailbox by exactly those who could see it, or what it answers, anywhere else. */
export function visibleOutbound(actor: Actor): Where {
  const kept = { removedAt: null, bytes: { purgedAt: null } };
  return hasDuty(actor, 'view_bank') ? kept : { ...kept, ...withinEntitlements(actor) };
}
