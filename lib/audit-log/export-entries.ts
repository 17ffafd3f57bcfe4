import type { Actor } from '@/lib/access/actor';
import { ROLES } from '@/lib/access/roles';
import { bankToday } from '@/lib/bank/bank-today';
import { clientOfSearch } from '@/lib/clients/client-of-search';
import { LIMITS } from '@/lib/core/limits';
import type { Download } from '@/lib/files/read-stored-file';
import { type CsvRow, writeCsv } from '@/lib/formats/write-csv';
import type { FieldChange } from './describe-changes';
import type { AuditEntryView } from './entry-view';
import { type AuditFilter, listAuditEntries } from './list-entries';
import { withoutLongNumbers } from './redact';

function inOneLine({ label, before, after }: FieldChange): string {
  return `${label}: ${before === null ? '' : `${before} → `}${after ?? 'none'}`;
}

const COLUMNS: Record<string, (entry: AuditEntryView) => CsvRow[number]> = {
  'Time (UTC)': (entry) => entry.at,
  Who: (entry) => entry.actorName,
  Role: ({ actorRole }) => actorRole && ROLES[actorRole].label,
  'API Key': (entry) => (entry.actorKind === 'api_key' ? 'Yes' : 'No'),
  Client: (entry) => entry.clientName,
  'Bank Acted for Client': (entry) => (entry.bankActedForClient ? 'Yes' : 'No'),
  From: (entry) => entry.address,
  What: (entry) => entry.summary,
  Changes: (entry) => entry.changes.map(inOneLine).join('\n').slice(0, LIMITS.csvCellCharacters),
  Action: (entry) => entry.action,
  'Record ID': (entry) => entry.subjectId,
  'Place in Chain': (entry) => entry.position,
  Hash: (entry) => entry.hash,
};

/** Every result of a search, read a page at a time as it is sent. */
export async function exportAuditEntries(actor: Actor, filter: AuditFilter): Promise<Download> {
  const search = { ...filter, limit: LIMITS.pageRows };
  // Read before the download starts, so that a refusal can still be the answer.
  let page = await listAuditEntries(actor, search);
  async function* batches(): AsyncGenerator<CsvRow[]> {
    for (;;) {
      yield page.data.map((entry) => Object.values(COLUMNS).map((cell) => cell(entry)));
      if (!page.nextCursor) return;
      page = await listAuditEntries(actor, { ...search, cursor: page.nextCursor });
    }
  }
  const { kind, from, to, text } = filter;
  return {
    name: `audit-log-${await bankToday()}.csv`,
    bytes: writeCsv(Object.keys(COLUMNS), batches()),
    audit: {
      action: 'export.downloaded',
      subjectId: 'audit-entries',
      clientId: await clientOfSearch(actor, filter),
      summary: `Downloaded ${filter.subjectId ? "one record's history from " : ''}the audit log`,
      after: { kind, from, to, text: text && withoutLongNumbers(text) },
    },
  };
}
