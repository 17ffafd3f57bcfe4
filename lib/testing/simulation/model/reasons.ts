import { accountOf } from '../world';
import { plusDays } from './calendar';
import type { Entry, Item } from './state';

const lettersOf = (payee: string) =>
  payee
    .toUpperCase()
    .replaceAll('&', 'AND')
    .replace(/[^A-Z\d]/g, '');

function namesOfTrue(conditions: Record<string, unknown>): string[] {
  return Object.keys(conditions).filter((name) => conditions[name]);
}

export function isConvertedCheck({ ach, account }: Item): boolean {
  return ach?.secCode === 'ARC' && accountOf(account).checkService !== 'off';
}

/** Of several items that come together for one check, the one that is no duplicate of the others. */
export function originalOf(items: Item[], entry?: Entry): Item {
  return items.find(({ cents }) => cents === entry?.cents) ?? items[0];
}

export function checkReasons(item: Item, entry: Entry | undefined, isTaken: boolean): string[] {
  const account = accountOf(item.account);
  const isReverse = account.checkService === 'reverse';
  const isCancelled = entry?.state === 'void' || entry?.state === 'stopped';
  const predatesPayeeMatch = entry?.date && entry.date < account.payeeStartDate;
  const comparesPayee = account.checkService === 'payee' && !item.ach && !predatesPayeeMatch;
  return namesOfTrue({
    duplicate_paid: isTaken,
    stop_payment: entry?.state === 'stopped',
    void: entry?.state === 'void',
    no_serial: item.serial === null,
    paid_not_issued: item.serial !== null && !entry && !isReverse,
    amount_mismatch: entry && !isCancelled && item.cents !== entry.cents,
    future_dated: entry?.date && item.date < entry.date,
    stale_dated: entry?.date && item.date > plusDays(entry.date, account.staleAfterDays),
    payee_mismatch:
      comparesPayee && item.payee && entry?.payee && lettersOf(item.payee) !== lettersOf(entry.payee),
    payee_unreadable: comparesPayee && !item.payee,
    over_limit: item.cents > (account.reviewAmountCents ?? Infinity),
    reverse_review: isReverse && item.cents >= account.reverseThresholdCents,
  });
}
