import type { Account } from '@/lib/db/generated/client';
import type { IssueRecord } from '@/lib/formats/issue-file/record';
import type { Problem } from '@/lib/formats/problem';

/** A file with its columns mixed up has a different "account" on every row. */
const UNKNOWN_ACCOUNTS_LISTED = 100;

/** Finds each row's account among those that the uploader may upload to. */
export class AccountDirectory {
  readonly #byNumber: Map<string | null, Account>;
  readonly #byCode: Map<string | null, Account>;
  readonly #unknown = new Set<string | null>();

  constructor(accounts: readonly Account[]) {
    this.#byNumber = new Map(accounts.map((account) => [account.canonicalNumber, account]));
    this.#byCode = new Map(accounts.map((account) => [account.code, account]));
  }

  /** Adds to `problems` when the row cannot go to any account, or lacks what its account needs. */
  accountFor(record: IssueRecord, problems: Problem[]): Account | undefined {
    const { line, accountCode, type, payee } = record;
    const account =
      accountCode === null ? this.#byNumber.get(record.account) : this.#byCode.get(accountCode.toUpperCase());

    if (!account) this.#reportUnknown(line, accountCode ?? record.account, problems);
    else if (account.checkService === 'payee' && type === 'issue' && payee === null) {
      const message = `${account.nickname} has payee match, so each issued check needs its payee.`;
      problems.push({ severity: 'error', code: 'missing_payee', line, field: 'payee', value: null, message });
    }
    return account;
  }

  /** Another client's account reads exactly as one that does not exist. */
  #reportUnknown(line: number, value: string | null, problems: Problem[]): void {
    if (this.#unknown.has(value) || this.#unknown.size === UNKNOWN_ACCOUNTS_LISTED) return;
    this.#unknown.add(value);
    const message =
      'This is not an account that you can upload to. Correct it here and on any later rows, or ask the bank for access.';
    problems.push({ severity: 'error', code: 'unknown_account', line, field: 'account', value, message });
  }
}
