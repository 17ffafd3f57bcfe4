import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import type { Download } from '@/lib/files/read-stored-file';
import { writeCsv } from '@/lib/formats/write-csv';
import { COLUMNS } from './columns';

/** Column names alone: a sample row that was left in would become an account. */
export function downloadAccountTemplate(actor: Actor): Download {
  requireDuty(actor, 'view_bank');
  const headers = Object.values(COLUMNS).map(({ header }) => header);
  return { audit: 'holds_no_data', name: 'accounts.csv', bytes: writeCsv(headers, []) };
}
