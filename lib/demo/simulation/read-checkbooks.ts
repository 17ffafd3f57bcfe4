import { addDays, type CalendarDate } from '@/lib/core/dates';
import { invariant } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import { ACCOUNTS, FIRST_FOREIGN_SERIAL, type SampleAccount } from '../sample-bank/accounts';
import { timeOf } from '../sample-bank/bank';
import { Checkbook, type KnownCheck } from './checkbook';
import { Random } from './random';

/** A visitor may upload a million checks. The simulation looks at an account's highest numbers only. */
const CHECKS_PER_ACCOUNT = 500;
const RECENTLY_PAID_DAYS = 10;
const NEVER_DEPOSITED_SHARE = 0.02;
const DAYS_TO_DEPOSIT = [3, 18] as const;

export type Checkbooks = (account: SampleAccount) => Checkbook;

type StoredCheck = Omit<KnownCheck, 'depositDate'>;

interface StoredAccount {
  number: string;
  lastSerial: number | null;
  checks: StoredCheck[] | null;
}

/** It follows from the check alone, so the simulation needs no memory of its own from day to day. */
function withDepositDate(check: StoredCheck): KnownCheck {
  const random = new Random(check.account, check.serial);
  const depositDate = random.chance(NEVER_DEPOSITED_SHARE)
    ? null
    : addDays(check.issueDate, random.skewedBetween(...DAYS_TO_DEPOSIT));
  return { ...check, depositDate };
}

function readAccounts(today: CalendarDate): Promise<StoredAccount[]> {
  const morning = timeOf('presentment', today);
  return db().$queryRaw<StoredAccount[]>`
    SELECT account.number,
      (SELECT max(serial)::integer FROM issued_checks
        WHERE account_id = account.id AND serial < ${FIRST_FOREIGN_SERIAL}) AS "lastSerial",
      (SELECT json_agg(recent ORDER BY serial) FROM (
        SELECT known.id::text, account.number AS account, serial, amount_cents AS "amountCents",
          coalesce(issue_date, void_date) AS "issueDate", coalesce(payee, '') AS payee,
          CASE presence WHEN 'paid' THEN 'paid' ELSE state::text END AS status,
          (file.received_at >= ${morning}::timestamptz OR known.id IN (
            SELECT check_id FROM check_events WHERE at >= ${morning}::timestamptz)) IS TRUE AS "changedToday"
        FROM issued_checks known LEFT JOIN issue_files file ON file.id = known.origin_file_id
        WHERE account_id = account.id AND state IN ('issued', 'void', 'stopped') AND amount_cents > 0
          AND coalesce(issue_date, void_date) IS NOT NULL
          AND (presence = 'none' OR paid_date >= ${addDays(today, -RECENTLY_PAID_DAYS)}::date)
        ORDER BY serial DESC LIMIT ${CHECKS_PER_ACCOUNT}) recent) AS checks
    FROM accounts account
    WHERE account.number = ANY (${Object.values(ACCOUNTS).map(({ number }) => number)}::text[])`;
}

/** The sample accounts as they really stand, with whatever visitors have done to them. */
export async function readCheckbooks(today: CalendarDate): Promise<Checkbooks> {
  const stored = await readAccounts(today);
  const opened = new Map<SampleAccount, Checkbook>();

  function open(account: SampleAccount): Checkbook {
    const found = stored.find(({ number }) => number === account.number);
    invariant(found, 'the sample bank has its sample accounts');
    const nextSerial = Math.max(account.firstSerial, (found.lastSerial ?? 0) + 1);
    const checkbook = new Checkbook(account, nextSerial, found.checks?.map(withDepositDate));
    opened.set(account, checkbook);
    return checkbook;
  }

  return (account) => opened.get(account) ?? open(account);
}
