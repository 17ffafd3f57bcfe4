import { addDays, type CalendarDate } from '@/lib/core/dates';
import { orderExtract } from '@/lib/exports/paid-extract/order-extract';
import { createExtractLayout } from '@/lib/exports/paid-extract/save-layout';
import { extractDefinitionSchema } from '@/lib/formats/extract/definition';
import { createSchedule } from '@/lib/schedules/create-schedule';
import { actAs } from './sample-bank/cast';
import { MAIN_CLIENT } from './sample-bank/clients';

const LEDGER_IMPORT = extractDefinitionSchema.parse({
  fileType: 'fixed',
  dateFormat: 'MMDDYYYY',
  amountFormat: 'implied',
  columns: [
    { field: 'constant', text: 'CLR', width: 4 },
    { field: 'account', width: 12, padding: 'zeros' },
    { field: 'serial', width: 10, padding: 'zeros' },
    { field: 'amount', width: 12, padding: 'zeros' },
    { field: 'postedDate', width: 8 },
  ],
});

/** Three weekly extracts are behind the treasurer, and the last few days are left for a visitor to extract. */
export async function stageDownloads(today: CalendarDate): Promise<void> {
  const treasurer = await actAs(MAIN_CLIENT.admin);
  const { id: layoutId } = await createExtractLayout(treasurer, {
    name: 'Ledger import',
    definition: LEDGER_IMPORT,
  });
  for (const daysAgo of [21, 14, 7])
    await orderExtract(treasurer, { layoutId, onlyNew: true, to: addDays(today, -daysAgo) });

  await createSchedule(treasurer, {
    name: 'Cleared checks for the ledger',
    frequency: 'banking_day',
    subject: { kind: 'extract', layoutId, onlyNew: true },
  });
  await createSchedule(treasurer, {
    frequency: 'monthly',
    subject: { kind: 'report', id: 'check-reconciliation', format: 'pdf', filters: {} },
  });
}
