import { daysBetween, yearOf } from '@/lib/core/dates';
import { type Cents, formatDecimal } from '@/lib/core/money';
import { BALANCE_CODES } from '@/lib/formats/bai2/type-codes';
import { kindOf } from '@/lib/formats/bai2/type-names';
import { postingsOf, requireBalanced, requireWidth, UnwritableDay } from './requirements';
import {
  balanceOf,
  type Statement,
  type StatementDay,
  type StatementEntry,
  type StatementText,
} from './statement';
import { asciiLine, lines, narrativeOf, yymmdd } from './text';

const NARRATIVE_LINES = 6;

function toSwift(text: string): string {
  return asciiLine(text)
    .replaceAll('&', '+')
    .replace(/[^A-Za-z\d /?:().,'+-]/g, '.');
}

function amount(day: StatementDay, cents: Cents): string {
  return requireWidth(day, 'amount', formatDecimal(Math.abs(cents)).replace('.', ','), 15);
}

function balance(day: StatementDay, cents: Cents): string {
  return `${cents < 0 ? 'D' : 'C'}${yymmdd(day.date)}${day.currency}${amount(day, cents)}`;
}

/** Slashes part the two references, so neither may hold one. */
function reference(day: StatementDay, field: string, text: string | null): string {
  return requireWidth(day, field, toSwift(text ?? '').replaceAll('/', '-'), 16);
}

function typeOf({ isCheck, typeCode }: StatementEntry): string {
  if (isCheck) return 'NCHK';
  return ['ach', 'transfer'].includes(kindOf(typeCode)) ? 'NTRF' : 'NMSC';
}

function statementLine(day: StatementDay, entry: StatementEntry): string {
  const date = yymmdd(day.date);
  const owners = reference(day, 'customer reference', entry.serial ?? entry.customerReference) || 'NONREF';
  const banks = reference(day, 'bank reference', entry.bankReference);
  const mark = entry.direction === 'debit' ? 'D' : 'C';
  return `${date}${date.slice(2)}${mark}${amount(day, entry.amountCents)}${typeOf(entry)}${owners}${banks && `//${banks}`}`;
}

/** A line that began with a colon would open a field, and one with a hyphen end the message: a blank leads it. */
function narrative(day: StatementDay, entry: StatementEntry): string {
  const pieces = toSwift(narrativeOf(entry)).match(/[^:-].{0,64}|.{1,64}/g) ?? [];
  if (pieces.length > NARRATIVE_LINES) {
    const message = `This format's description holds ${NARRATIVE_LINES} lines of 65 characters, and "${pieces[0] ?? ''}…" is longer.`;
    throw new UnwritableDay(day, 'too_wide', message);
  }
  return pieces.map((piece) => piece.replace(/^[:-]/, ' $&')).join('\r\n');
}

/** The year and the day of the year, so that a day has the same number in every download. */
function statementNumber({ date }: StatementDay): string {
  return date.slice(2, 4) + String(daysBetween(`${yearOf(date)}-01-01`, date) + 1).padStart(3, '0');
}

/** One message for each account and day. */
export async function* writeMt940({ days }: Statement): StatementText {
  for (const day of days) {
    const { openingCents, closingCents } = requireBalanced(day);
    const availableCents = balanceOf(day, BALANCE_CODES.closingAvailable);
    yield lines(
      `:20:STMT${yymmdd(day.date)}`,
      `:25:${day.account.number}`,
      `:28C:${statementNumber(day)}/1`,
      `:60F:${balance(day, openingCents)}`,
    );
    for await (const entry of postingsOf(day)) {
      yield lines(`:61:${statementLine(day, entry)}`, `:86:${narrative(day, entry)}`);
    }
    yield lines(
      `:62F:${balance(day, closingCents)}`,
      availableCents !== null && `:64:${balance(day, availableCents)}`,
      '-',
    );
  }
}
