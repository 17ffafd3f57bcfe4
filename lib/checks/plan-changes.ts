import { getBank } from '@/lib/bank/get-bank';
import type { CalendarDate } from '@/lib/core/dates';
import { conflict, invalid, invariant, Refusal } from '@/lib/core/errors';
import { dateIn } from '@/lib/core/time-zone';
import { stageQuery } from '@/lib/db/bulk/staging-table';
import { db } from '@/lib/db/client';
import type { Account } from '@/lib/db/generated/client';
import { sql } from '@/lib/db/sql';
import { holdAccounts } from '@/lib/exceptions/cutoff/hold-accounts';
import { lockUndecided } from '@/lib/exceptions/rematch-exceptions';
import { explainSkip } from './explain-skip';
import type { HandChange } from './hand-changes';
import {
  applyEdit,
  applyRow,
  type CheckEntry,
  isPresented,
  type RowOutcome,
  type Standing,
  UNISSUED,
} from './register-rules';
import { ENTRY_AND_STANDING } from './register-sql';

export interface PlannedChange extends HandChange {
  account: Account;
  before: CheckEntry | null;
  after: CheckEntry;
}

export interface Plan {
  changes: PlannedChange[];
  at: Date;
}

interface Found {
  entry: CheckEntry | null;
  standing: Standing;
}

async function lockAndRead(changes: readonly HandChange[]): Promise<Found[]> {
  const checks = await stageQuery(
    'checks_in_hand',
    sql`
      SELECT * FROM unnest(${changes.map(({ accountId }) => accountId)}::uuid[], ${changes.map(({ serial }) => serial)}::bigint[])
        WITH ORDINALITY AS wanted (account_id, serial, position)`,
  );
  await lockUndecided(checks);
  return db().$queryRaw<Found[]>`
    SELECT ${ENTRY_AND_STANDING} FROM ${checks} LEFT JOIN issued_checks known USING (account_id, serial)
    ORDER BY position`;
}

function outcomeOf(
  { type, checkId, details = {} }: HandChange,
  { entry, standing }: Found,
  today: CalendarDate,
): RowOutcome {
  if (type === 'edit') return applyEdit(entry, standing, details);
  if (checkId && entry?.state === 'unissued' && !isPresented(standing)) return { skip: 'not_found' };
  return applyRow(entry, standing, type, {
    ...UNISSUED,
    ...details,
    voidDate: type === 'issue' ? null : today,
  });
}

function requireFit({ type, account, after }: PlannedChange): void {
  if (type !== 'issue' && type !== 'edit') return;
  if (account.closedAt) throw conflict('account_closed', `${account.nickname} is closed.`);
  if (account.checkService === 'payee' && after.payee === null) {
    throw invalid('payee', `${account.nickname} has payee match, so each issued check needs its payee.`);
  }
}

/**
 * Holds the accounts, and works out what changes to different checks would do. One that does not apply
 * refuses them all.
 */
export async function planChanges(wanted: readonly HandChange[]): Promise<Plan> {
  const accountIds = [...new Set(wanted.map(({ accountId }) => accountId))];
  const at = await holdAccounts(accountIds);
  const accounts = await db().account.findMany({ where: { id: { in: accountIds } } });
  const today = dateIn((await getBank()).timeZone, at);

  const changes = (await lockAndRead(wanted)).map((found, index) => {
    const change = wanted[index];
    const account = accounts.find(({ id }) => id === change?.accountId);
    invariant(change && account, 'each change is read once, with its account');
    const outcome = outcomeOf(change, found, today);
    if (outcome.skip !== null) {
      const message = explainSkip(outcome.skip, change, found.entry);
      throw new Refusal('conflict', outcome.skip, message, change.checkId ? {} : { serial: message });
    }
    return { ...change, account, before: found.entry, after: outcome.entry };
  });
  changes.forEach(requireFit);
  return { changes, at };
}
