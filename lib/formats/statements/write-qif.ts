import { formatDollars } from '@/lib/core/money';
import { postingsOf } from './requirements';
import { byAccount, signedCents, type Statement, type StatementEntry, type StatementText } from './statement';
import { asciiLine, lines, narrativeOf } from './text';

/** A QIF file does not say which comes first, and its reader goes by its own country. */
export interface QifOptions {
  dayFirst: boolean;
}

function dateOf([year, month, day]: readonly (string | number)[], { dayFirst }: QifOptions): string {
  return `D${(dayFirst ? [day, month, year] : [month, day, year]).join('/')}`;
}

function amountAndNumber(entry: StatementEntry): (string | null)[] {
  return [`T${formatDollars(signedCents(entry)).replace('$', '')}`, entry.serial && `N${entry.serial}`];
}

export async function* writeQif(statement: Statement, options: QifOptions): StatementText {
  for (const days of byAccount(statement)) {
    const [{ account }] = days;
    yield lines(
      '!Account',
      `N${account.number}`,
      `D${asciiLine(account.nickname)}`,
      'TBank',
      '^',
      '!Type:Bank',
    );
    for (const day of days) {
      const date = dateOf(day.date.split('-').map(Number), options);
      for await (const entry of postingsOf(day)) {
        yield lines(date, ...amountAndNumber(entry), `M${asciiLine(narrativeOf(entry))}`, 'L', '^');
      }
    }
  }
}

/** The form of Quicken 2004 and earlier. It names no account, so it must be given only one. */
export async function* writeEarlyQif({ days }: Statement, options: QifOptions): StatementText {
  yield lines('!Type:Bank');
  for (const day of days) {
    const date = dateOf(day.date.slice(2).split('-'), options);
    for await (const entry of postingsOf(day)) {
      yield lines(date, ...amountAndNumber(entry), `P${asciiLine(narrativeOf(entry))}`, '^');
    }
  }
}
