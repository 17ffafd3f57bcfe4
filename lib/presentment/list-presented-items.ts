import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { ACCOUNT_LABEL } from '@/lib/clients/account-label';
import { fromUtcMidnight } from '@/lib/core/dates';
import { toCents } from '@/lib/core/money';
import { mapPage, type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { ItemKind } from '@/lib/db/generated/enums';
import { IN_FILE_ORDER, keysetPage } from '@/lib/db/keyset';
import { findPresentmentFile } from './get-presentment-file';

const resultSchema = z.enum([
  'matched',
  'exception',
  'unknown_account',
  'no_service',
  'repeat',
  'pending',
  'backed_out',
]);
export type ItemResult = z.infer<typeof resultSchema>;

export const presentedItemFilterSchema = pageRequestSchema.extend({ result: resultSchema.optional() });

export const presentedItemViewSchema = z
  .object({
    id: z.string(),
    line: z.int().nullable(),
    kind: z.enum(ItemKind),
    account: z.string(),
    accountNickname: z.string().nullable(),
    clientName: z.string().nullable(),
    serial: z.string().nullable(),
    amountCents: z.int(),
    postedDate: z.iso.date(),
    reference: z.string().nullable(),
    result: resultSchema.describe('`pending` waits for its payee to be read or reviewed.'),
    exceptionId: z.string().nullable(),
  })
  .meta({ id: 'PresentedItem' });
export type PresentedItemView = z.infer<typeof presentedItemViewSchema>;

function withResult(result: ItemResult | undefined): Prisma.PaidItemWhereInput {
  if (result === undefined) return {};
  return result === 'exception' ? { exception: { isNot: null } } : { disposition: result, exception: null };
}

/** The items of a presentment file, those for unknown accounts included. */
export async function listPresentedItems(
  actor: Actor,
  id: string,
  filter: z.infer<typeof presentedItemFilterSchema>,
): Promise<Page<PresentedItemView>> {
  const { id: fileId } = await findPresentmentFile(actor, id);
  const page = await keysetPage(IN_FILE_ORDER, filter, (slice) =>
    db().paidItem.findMany({
      ...slice,
      where: { AND: [{ fileId }, withResult(filter.result), slice.where] },
      include: { account: { select: ACCOUNT_LABEL }, exception: { select: { id: true } } },
    }),
  );
  return mapPage(page, ({ account, exception, ...item }) =>
    presentedItemViewSchema.parse({
      ...item,
      id: String(item.id),
      account: account?.number ?? item.unknownAccountNumber,
      accountNickname: account?.nickname ?? null,
      clientName: account?.client.name ?? null,
      serial: item.serial?.toString() ?? null,
      amountCents: toCents(item.amountCents),
      postedDate: fromUtcMidnight(item.postedDate),
      result: exception ? 'exception' : item.disposition,
      exceptionId: exception?.id ?? null,
    }),
  );
}
