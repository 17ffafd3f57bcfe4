import { db } from '@/lib/db/client';
import type { Model } from '../model/state';
import type { Product } from '../product/open-product';
import { type OutgoingFiles, readOutgoingFiles } from './read-outgoing-files';

export const FATES = {
  matched: 'paid',
  paid: 'paid',
  returned: 'returned',
  pending: 'pending',
  unknown_account: 'ignored',
  no_service: 'ignored',
  repeat: 'ignored',
};

export interface Run {
  model: Model;
  product: Product;
  firstDay: string;
  /** By ID. Each is read once, since its bytes never change. */
  outgoing: OutgoingFiles;
}

/** What the database and the bank's outgoing files hold at the end of a day. */
export async function gatherEvidence(run: Run) {
  const stored = await db().paidItem.findMany({
    include: {
      account: true,
      file: { select: { name: true, status: true } },
      exception: { include: { decisions: { orderBy: { id: 'desc' }, take: 1 } } },
    },
  });
  const items = stored.map((item) => ({
    ...item,
    key: `${item.file.name}:${item.position}`,
    cents: Number(item.amountCents),
  }));
  return { ...run, items, ...(await readOutgoingFiles(run.product.bank.admin, run.outgoing)) };
}

export type Evidence = Awaited<ReturnType<typeof gatherEvidence>>;
