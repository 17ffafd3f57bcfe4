import { type Cents, formatDollars } from '@/lib/core/money';
import { DOLLARS } from '@/lib/formats/bai2/group';
import { BALANCE_CODES } from '@/lib/formats/bai2/type-codes';
import { balanceOf, type StatementDay, type StatementEntry } from './statement';

type Fault =
  'missing_balance' | 'out_of_balance' | 'missing_detail' | 'not_in_dollars' | 'no_direction' | 'too_wide';

/** A day that a format cannot state truly. Nothing is ever cut or made up to fit. */
export class UnwritableDay extends Error {
  override readonly name = 'UnwritableDay';

  constructor(
    readonly day: StatementDay,
    readonly code: Fault,
    message: string,
  ) {
    super(message);
  }
}

export function requireWidth(day: StatementDay, field: string, value: string, width: number): string {
  if (value.length <= width) return value;
  const shown = value.length > 60 ? `${value.slice(0, 60)}…` : value;
  throw new UnwritableDay(
    day,
    'too_wide',
    `This format's ${field} holds ${width} characters, and "${shown}" is longer.`,
  );
}

function requireDollars(day: StatementDay): void {
  if (day.currency === DOLLARS) return;
  throw new UnwritableDay(
    day,
    'not_in_dollars',
    `The day is in ${day.currency}, and this format is written only in US dollars.`,
  );
}

export function requireClosing(day: StatementDay): Cents {
  requireDollars(day);
  const closingCents = balanceOf(day, BALANCE_CODES.closingLedger);
  if (closingCents !== null) return closingCents;
  throw new UnwritableDay(
    day,
    'missing_balance',
    'This format needs a closing balance, and the bank reported none.',
  );
}

/** For a format in which the entries must lead from one balance to the other. */
export function requireBalanced(day: StatementDay): { openingCents: Cents; closingCents: Cents } {
  const closingCents = requireClosing(day);
  const { openingCents, credits, debits } = day;
  if (openingCents === null) {
    const message =
      'This format needs an opening balance, and the bank reported neither one nor the close of the day before.';
    throw new UnwritableDay(day, 'missing_balance', message);
  }
  const reachedCents = openingCents + credits.totalCents - debits.totalCents;
  if (reachedCents === closingCents) return { openingCents, closingCents };
  const message = `The opening balance and the transactions come to ${formatDollars(reachedCents)}, but the bank reported a closing balance of ${formatDollars(closingCents)}.`;
  throw new UnwritableDay(day, 'out_of_balance', message);
}

/** A day of which the core sent some transactions, or none, must not pass for a whole or a quiet one. */
function requireDetail(day: StatementDay): void {
  const { openingCents, credits, debits } = day;
  const sides = [
    ['credits', credits.totalCents, balanceOf(day, BALANCE_CODES.totalCredits)],
    ['debits', debits.totalCents, balanceOf(day, BALANCE_CODES.totalDebits)],
  ] as const;
  for (const [side, listedCents, totalCents] of sides) {
    if (totalCents === null || listedCents >= totalCents) continue;
    const message = `The bank reported ${side} of ${formatDollars(totalCents)}, and transactions for only ${formatDollars(listedCents)} of them.`;
    throw new UnwritableDay(day, 'missing_detail', message);
  }

  const closingCents = balanceOf(day, BALANCE_CODES.closingLedger);
  const hasMoved = openingCents !== null && closingCents !== null && openingCents !== closingCents;
  if (hasMoved && credits.count + debits.count === 0)
    throw new UnwritableDay(
      day,
      'missing_detail',
      'The balance moved, and the bank reported no transactions.',
    );
}

/** The day's credits and debits, in dollars. A message moves no money, and is left out. */
export async function* postingsOf(day: StatementDay): AsyncGenerator<StatementEntry> {
  requireDollars(day);
  requireDetail(day);
  for await (const entry of day.entries()) {
    if (entry.direction !== null) {
      yield entry;
    } else if (entry.amountCents > 0) {
      const message = `A transaction of ${formatDollars(entry.amountCents)} has the code ${entry.typeCode}, which is neither a credit nor a debit.`;
      throw new UnwritableDay(day, 'no_direction', message);
    }
  }
}
