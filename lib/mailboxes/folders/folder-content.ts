import { z } from 'zod';
import { invalid, notFound } from '@/lib/core/errors';
import { asUuid, idSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import type { InboundFolder } from '@/lib/db/generated/client';
import { uploadNeeds } from '@/lib/formats/issue-file/mapping';
import { findMapping } from '@/lib/mappings/find-mapping';
import { findPaidItemMapping } from '@/lib/mappings/paid-item-mappings';

const NAME_RULE = `Use up to ${LIMITS.sftpFolderCharacters} small letters, digits, hyphens and underscores, such as “payroll”.`;

export const folderContentSchema = z.strictObject({
  name: z
    .string(NAME_RULE)
    .trim()
    .max(LIMITS.sftpFolderCharacters, NAME_RULE)
    .regex(/^[a-z\d][a-z\d_-]*$/, NAME_RULE),
  layout: z.string().optional().describe("A client's folder has a built-in layout or a `mappingId`."),
  mappingId: idSchema
    .optional()
    .describe("For the bank's folder, a mapping for paid items, if it needs one."),
  accountId: idSchema.optional().describe('For rows that name no account.'),
  waitsForRename: z.boolean().optional().describe('Whatever its name, a file waits until it is renamed.'),
});
export type FolderContent = z.infer<typeof folderContentSchema>;

type Reading = Pick<InboundFolder, 'layoutId' | 'mappingId' | 'accountId'>;

async function forBank({ layout, mappingId, accountId }: FolderContent): Promise<Reading> {
  if (layout !== undefined)
    throw invalid('layout', "The bank's folders take presentment files, not a layout.");
  if (accountId !== undefined) throw invalid('accountId', 'A presentment file names its own accounts.');
  if (mappingId !== undefined) await findPaidItemMapping(mappingId);
  return { layoutId: null, mappingId: mappingId ?? null, accountId: null };
}

async function forClient(clientId: string, content: FolderContent): Promise<Reading> {
  const { layoutId, mappingId, mappingDefinition } = await findMapping(clientId, content);
  const needs = uploadNeeds(mappingDefinition);
  if (needs.totals)
    throw invalid('mappingId', 'This mapping asks for totals with each file, which SFTP has no way to give.');
  if (content.accountId === undefined) {
    if (needs.account) throw invalid('accountId', 'Files in this layout name no account, so choose one.');
    return { layoutId, mappingId, accountId: null };
  }
  const account = await db().account.findFirst({ where: { id: asUuid(content.accountId), clientId } });
  if (!account) throw notFound('account');
  if (account.closedAt) throw invalid('accountId', 'That account is closed.');
  return { layoutId, mappingId, accountId: account.id };
}

/** Refuses a folder in which no file could ever be read. */
export async function toFolderColumns(
  clientId: string | null,
  content: FolderContent,
): Promise<Reading & Pick<InboundFolder, 'name' | 'waitsForRename'>> {
  const reading = await (clientId === null ? forBank(content) : forClient(clientId, content));
  return { ...reading, name: content.name, waitsForRename: content.waitsForRename ?? false };
}
