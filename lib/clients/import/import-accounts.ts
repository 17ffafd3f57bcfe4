import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { bankToday } from '@/lib/bank/bank-today';
import { accountViewSchema } from '@/lib/clients/account-view';
import { addAccounts, type NewAccount, newAccountSchema } from '@/lib/clients/add-accounts';
import { findClashes } from '@/lib/clients/find-clashes';
import { invariant, Refusal } from '@/lib/core/errors';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { asUuid, idSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { countOf } from '@/lib/core/text';
import { transaction } from '@/lib/db/client';
import { lockName } from '@/lib/db/locks';
import { rehearse } from '@/lib/db/rehearse';
import { findDraft } from '@/lib/drafts/get-draft';
import { problemSchema } from '@/lib/files/list-problems';
import { readStoredFile } from '@/lib/files/read-stored-file';
import { isError } from '@/lib/formats/problem';
import { ProblemLog } from '@/lib/formats/problem-log';
import { formatMegabytes } from '@/lib/formats/unreadable-file';
import { createCellParsers } from './columns';
import { createNewOwners, findOwners, type Owner } from './find-owners';
import { parseAccountRow } from './parse-account-row';
import { type AccountRow, logCell, readAccountRows } from './read-account-rows';

export const importOptionsSchema = z.strictObject({
  clientId: idSchema.optional().describe('Whose accounts these are. Without it, each row names its client.'),
  createClients: z.boolean().optional().describe('Add a client for each name that no client has.'),
});
type ImportOptions = z.infer<typeof importOptionsSchema>;

export const accountImportSchema = z
  .object({
    status: z.enum(['imported', 'rejected']),
    accounts: z.array(accountViewSchema).describe("In a preview, nothing keeps a new record's ID."),
    newClients: z.array(z.string()).describe('Their names.'),
    problems: z.array(problemSchema),
  })
  .meta({ id: 'AccountImport' });
export type AccountImport = z.infer<typeof accountImportSchema>;

interface Candidate {
  row: AccountRow;
  owner: Owner | undefined;
  account: Partial<NewAccount>;
}

function logRepeats(candidates: readonly Candidate[], log: ProblemLog): void {
  const firstLines = new Map<string, number>();
  for (const { row, owner, account } of candidates) {
    const claims = [
      ['number', 'account number', account.number && withoutLeadingZeros(account.number)],
      ['code', 'account ID', owner && account.code && JSON.stringify([owner.name, account.code])],
    ] as const;
    for (const [field, what, key] of claims) {
      if (!key) continue;
      const first = firstLines.get(key);
      if (first === undefined) firstLines.set(key, row.line);
      else logCell(log, row, field, 'duplicate', `Line ${first} has the same ${what}.`);
    }
  }
}

async function readCandidates(
  actor: Actor,
  fileId: string,
  options: ImportOptions,
  log: ProblemLog,
): Promise<Candidate[]> {
  const required = options.clientId
    ? (['number', 'nickname'] as const)
    : (['client', 'number', 'nickname'] as const);
  const rows = await readAccountRows(() => readStoredFile(fileId), required, log);
  const owners = await findOwners(actor, rows, options, log);
  const parsers = createCellParsers(await bankToday());
  const candidates = rows.map((row) => ({
    row,
    owner: owners.get(row),
    account: parseAccountRow(row, parsers, log),
  }));

  logRepeats(candidates, log);
  const claims = candidates.map(({ row, owner, account }) => ({
    ...account,
    row,
    clientId: owner?.id ?? null,
  }));
  for (const { claim, field, message } of await findClashes(claims))
    logCell(log, claim.row, field, 'account_exists', message);
  return candidates;
}

/** Adds every account in a draft, or none. A file with problems is an answer, and not a refusal. */
export function importAccounts(
  actor: Actor,
  draftId: string,
  options: ImportOptions,
): Promise<AccountImport> {
  return transaction(async () => {
    requireDuty(actor, 'manage_clients');
    await lockName(`draft:${asUuid(draftId)}`);
    const draft = await findDraft(actor, draftId);
    if (draft.original.sizeBytes > LIMITS.accountImportBytes) {
      const message = `A file of accounts can be at most ${formatMegabytes(LIMITS.accountImportBytes)}. Split this one.`;
      throw new Refusal('too_large', 'too_large', message);
    }

    const log = new ProblemLog();
    const candidates = await readCandidates(actor, draft.id, options, log);
    const problems = log.drain().sort((one, other) => (one.line ?? 0) - (other.line ?? 0));
    if (problems.some(isError)) return { status: 'rejected', accounts: [], newClients: [], problems };

    const newClients = await createNewOwners(
      actor,
      candidates.flatMap(({ owner }) => owner ?? []),
    );
    const added = await addAccounts(
      actor,
      candidates.map(({ owner, account }) => {
        invariant(owner?.id, 'a row without problems has a client');
        return { ...newAccountSchema.parse(account), clientId: owner.id };
      }),
    );
    await recordAudit(actor, {
      action: 'bank.accounts_imported',
      subjectId: draft.id,
      clientId: null,
      summary: `Imported ${countOf(added.length, 'account')} from “${draft.name}”`,
      after: { accountCount: added.length, newClientCount: newClients.length, sha256: draft.sha256 },
    });
    return { status: 'imported', accounts: added, newClients, problems };
  });
}

export function previewAccountImport(
  actor: Actor,
  draftId: string,
  options: ImportOptions,
): Promise<AccountImport> {
  return rehearse(() => importAccounts(actor, draftId, options));
}
