import { z } from 'zod';
import type { AcknowledgmentKind } from '@/lib/db/generated/enums';
import { findAcknowledgmentRows } from './find-acknowledgments';

export const TRANSACTION_SETS = { functional: '997', application: '824' } as const satisfies Record<
  AcknowledgmentKind,
  string
>;

export const acknowledgmentSchema = z.object({ transactionSet: z.enum(TRANSACTION_SETS), name: z.string() });
export type AcknowledgmentView = z.infer<typeof acknowledgmentSchema>;

/** The caller has checked that the actor may see the file. */
export async function acknowledgmentsOf(fileId: string): Promise<AcknowledgmentView[]> {
  const written = await findAcknowledgmentRows(fileId);
  return written.map(({ kind, name }) => ({ transactionSet: TRANSACTION_SETS[kind], name }));
}
