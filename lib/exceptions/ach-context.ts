import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { achEntryDetailSchema, achEntryViewSchema } from '@/lib/ach/entries/entry-view';
import { getAchEntry } from '@/lib/ach/entries/get-entry';
import { searchAchEntries } from '@/lib/ach/entries/search-entries';
import { suggestMaximum } from '@/lib/ach/rules/suggest-maximum';
import type { ExceptionView } from './exception-view';

const OTHER_ENTRIES_LISTED = 6;

export const achContextSchema = z.object({
  entry: achEntryDetailSchema,
  otherEntries: z.array(achEntryViewSchema).describe("The originator's latest others on this account."),
  suggestedMaxCents: z.int().describe('For a rule that would allow this originator.'),
});
export type AchContext = z.infer<typeof achContextSchema>;

export async function achContextOf(actor: Actor, exception: ExceptionView): Promise<AchContext | null> {
  const { ach, account, amountCents } = exception;
  if (!ach) return null;
  const filter = { account, companyId: ach.companyId, limit: OTHER_ENTRIES_LISTED + 1 };
  const otherEntries = (await searchAchEntries(actor, filter)).data
    .filter(({ id }) => id !== ach.entryId)
    .slice(0, OTHER_ENTRIES_LISTED);
  const paid = otherEntries.filter(
    ({ direction, status }) =>
      direction === 'debit' && (status === 'posted' || status === 'paid_by_decision'),
  );
  return {
    entry: await getAchEntry(actor, ach.entryId),
    otherEntries,
    suggestedMaxCents: suggestMaximum([amountCents, ...paid.map((entry) => entry.amountCents)]),
  };
}
