import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountScope } from '@/lib/access/authorize';
import { describeAccount } from '@/lib/clients/account-label';
import { notFound, Refusal } from '@/lib/core/errors';
import { asSerialId } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { ImageSide } from '@/lib/db/generated/enums';
import type { Download } from '@/lib/files/read-stored-file';
import { toPng } from '@/lib/formats/check-image/to-png';

const regionSchema = z.object({ left: z.number(), top: z.number(), width: z.number(), height: z.number() });

export const itemImagesSchema = z
  .object({
    itemId: z.string().describe('For `/items/{id}/front` and `/back`.'),
    sides: z.array(z.enum(ImageSide)),
    purged: z.boolean().describe('The images are no longer kept.'),
    payeeRegion: regionSchema.nullable().describe('Where the payee was read, in fractions of the front.'),
  })
  .meta({ id: 'ItemImages' });
export type ItemImages = z.infer<typeof itemImagesSchema>;

export const ITEM_IMAGES = {
  id: true,
  images: { select: { side: true, purgedAt: true }, orderBy: { side: 'asc' } },
  payeeReading: { select: { region: true } },
} as const;

export function toItemImages(
  item: Prisma.PaidItemGetPayload<{ select: typeof ITEM_IMAGES }>,
): ItemImages | null {
  if (item.images.length === 0) return null;
  return {
    itemId: String(item.id),
    sides: item.images.map(({ side }) => side),
    purged: item.images.every(({ purgedAt }) => purgedAt !== null),
    payeeRegion: regionSchema.nullable().parse(item.payeeReading?.region ?? null),
  };
}

/** As PNG, since browsers do not show TIFF. The sender's own bytes are never served. */
export async function downloadItemImage(actor: Actor, id: string, side: ImageSide): Promise<Download> {
  const image = await db().itemImage.findFirst({
    where: { itemId: asSerialId(id), side, item: { accountId: accountScope(actor, 'view') } },
    include: { item: { include: { account: true } } },
  });
  if (!image?.item.account) throw notFound('image');
  if (!image.bytes)
    throw new Refusal(
      'not_found',
      'purged',
      "This image has been purged under the bank's retention settings.",
    );
  const png = await toPng(image.bytes);
  if (!png) throw new Refusal('not_found', 'damaged_image', 'This image came damaged, and cannot be shown.');
  const { serial, account } = image.item;
  return {
    name: `${side}.png`,
    mediaType: 'image/png',
    sizeBytes: png.length,
    bytes: [png],
    audit: {
      action: 'item.image_viewed',
      subjectId: String(image.itemId),
      clientId: account.clientId,
      summary: `Viewed the ${side} of ${serial ? `check ${serial}` : 'a check without a number'} on ${describeAccount(account)}`,
    },
  };
}
