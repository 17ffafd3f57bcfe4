import { z } from 'zod';
import { describeAccount } from '@/lib/clients/account-label';
import type { Prisma } from '@/lib/db/generated/client';
import { findLayout } from '@/lib/formats/issue-file/layouts';

export const folderViewSchema = z
  .object({
    id: z.string(),
    clientId: z.string().nullable().describe("Null for one of the bank's, which takes presentment files."),
    name: z.string(),
    path: z.string(),
    layout: z.string().nullable(),
    mappingId: z.string().nullable(),
    mappingName: z.string().nullable().describe('Of the layout or the mapping.'),
    accountId: z.string().nullable(),
    accountLabel: z.string().nullable(),
    waitsForRename: z.boolean(),
  })
  .meta({ id: 'SftpFolder' });
export type FolderView = z.infer<typeof folderViewSchema>;

export const FOLDER_DETAILS = {
  mailbox: true,
  mapping: { select: { name: true } },
  account: { select: { number: true, nickname: true } },
} as const;
export type Folder = Prisma.InboundFolderGetPayload<{ include: typeof FOLDER_DETAILS }>;

export function pathOf({ name }: { name: string }): string {
  return `/inbound/${name}`;
}

export function toFolderView(folder: Folder): FolderView {
  const reading = folder.layoutId === null ? folder.mapping : findLayout(folder.layoutId);
  return {
    id: folder.id,
    clientId: folder.mailbox.clientId,
    name: folder.name,
    path: pathOf(folder),
    layout: folder.layoutId,
    mappingId: folder.mappingId,
    mappingName: reading?.name ?? null,
    accountId: folder.accountId,
    accountLabel: folder.account && describeAccount(folder.account),
    waitsForRename: folder.waitsForRename,
  };
}
