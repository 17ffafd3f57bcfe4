import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { ACCOUNT_LABEL, accountLabelSchema, toAccountLabel } from '@/lib/clients/account-label';
import { conflict, invariant } from '@/lib/core/errors';
import { asSerialId } from '@/lib/core/inputs';
import { toCents } from '@/lib/core/money';
import { mapPage, type Page, type PageRequest } from '@/lib/core/page';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { keysetPage } from '@/lib/db/keyset';
import { describeItem } from '@/lib/exceptions/vocabulary';
import { ITEM_IMAGES, itemImagesSchema, toItemImages } from '@/lib/presentment/item-images';
import { settleFreeReadings } from './settle-readings';

export const payeeReviewSchema = accountLabelSchema
  .extend({
    id: z.string(),
    serial: z.string().nullable(),
    amountCents: z.int(),
    issuedPayee: z.string().nullable(),
    readPayee: z.string().nullable(),
    images: itemImagesSchema.nullable(),
    dueAt: z.iso.datetime().describe('When it goes to the client, reviewed or not.'),
  })
  .meta({ id: 'PayeeReview' });
export type PayeeReview = z.infer<typeof payeeReviewSchema>;

const SOONEST_FIRST = {
  keys: [
    { field: 'dueAt', type: 'date' },
    { field: 'itemId', type: 'bigint' },
  ],
  order: 'asc',
} as const;

export async function countPayeeReviews(actor: Actor): Promise<number> {
  requireDuty(actor, 'view_bank');
  return db().payeeReading.count({ where: { state: 'in_review' } });
}

/** The items whose only fault is their payee, and which the bank looks at before its clients do. */
export async function listPayeeReviews(actor: Actor, request: PageRequest): Promise<Page<PayeeReview>> {
  requireDuty(actor, 'view_bank');
  const item = {
    select: {
      ...ITEM_IMAGES,
      serial: true,
      amountCents: true,
      payee: true,
      account: { select: ACCOUNT_LABEL },
    },
  };
  const page = await keysetPage(SOONEST_FIRST, request, (slice) =>
    db().payeeReading.findMany({
      ...slice,
      where: { AND: [{ state: 'in_review' }, slice.where] },
      include: { item },
    }),
  );
  const checks = await db().issuedCheck.findMany({
    where: { OR: page.data.map(({ accountId, item: { serial } }) => ({ accountId, serial: serial ?? 0n })) },
  });
  return mapPage(page, ({ accountId, dueAt, item: { account, ...presented } }) => {
    invariant(account, 'an item that is read has an account');
    return {
      id: String(presented.id),
      ...toAccountLabel(account),
      serial: presented.serial?.toString() ?? null,
      amountCents: toCents(presented.amountCents),
      issuedPayee:
        checks.find((check) => check.accountId === accountId && check.serial === presented.serial)?.payee ??
        null,
      readPayee: presented.payee,
      images: toItemImages(presented),
      dueAt: dueAt.toISOString(),
    };
  });
}

export const payeeVerdictSchema = z.strictObject({
  verdict: z
    .enum(['clear', 'send'])
    .describe('`clear` pays the item. `send` makes it an exception for the client.'),
});

export async function reviewPayee(
  actor: Actor,
  id: string,
  { verdict }: z.infer<typeof payeeVerdictSchema>,
): Promise<{ id: string }> {
  requireDuty(actor, 'load_presentment');
  await transaction(async () => {
    const cleared = verdict === 'clear';
    const { count } = await db().payeeReading.updateMany({
      where: { itemId: asSerialId(id), state: 'in_review', dueAt: { gt: await currentTime() } },
      data: { state: 'reviewed', cleared },
    });
    if (count === 0)
      throw conflict('changed', 'This item has been reviewed already, or has gone to its client.');
    const item = await db().paidItem.findUniqueOrThrow({
      where: { id: asSerialId(id) },
      include: { account: true },
    });
    const name = describeItem({
      serial: item.serial?.toString() ?? null,
      amountCents: toCents(item.amountCents),
    });
    await recordAudit(actor, {
      action: cleared ? 'item.payee_cleared' : 'item.payee_sent_on',
      subjectId: id,
      clientId: item.account?.clientId ?? null,
      summary: cleared
        ? `Found the payee of ${name} to be as issued`
        : `Sent ${name} to the client for its payee`,
      after: { readPayee: item.payee },
    });
  });
  await settleFreeReadings();
  return { id };
}
