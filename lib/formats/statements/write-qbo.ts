import { addDays, type CalendarDate } from '@/lib/core/dates';
import { type Cents, formatDecimal } from '@/lib/core/money';
import { BALANCE_CODES } from '@/lib/formats/bai2/type-codes';
import { kindOf } from '@/lib/formats/bai2/type-names';
import { postingsOf, requireClosing, requireWidth } from './requirements';
import {
  balanceOf,
  byAccount,
  type Days,
  signedCents,
  type Statement,
  type StatementDay,
  type StatementEntry,
  type StatementText,
} from './statement';
import { asciiLine, escapeMarkup, lines, narrativeOf, wrap } from './text';

const HEADER = [
  'OFXHEADER:100',
  'DATA:OFXSGML',
  'VERSION:102',
  'SECURITY:NONE',
  'ENCODING:USASCII',
  'CHARSET:1252',
  'COMPRESSION:NONE',
  'OLDFILEUID:NONE',
  'NEWFILEUID:NONE',
  '',
];
const SUCCESS = ['<STATUS>', '<CODE>0', '<SEVERITY>INFO', '</STATUS>'];
const NAME_CHARACTERS = 32;

function value(tag: string, text: string | null | undefined): string | null {
  return text ? `<${tag}>${escapeMarkup(text)}` : null;
}

/** A time without a zone is read as GMT, and noon there is the same day all over America. */
function noonOf(date: CalendarDate): string {
  return `${date.replaceAll('-', '')}120000`;
}

function typeOf({ isCheck, typeCode, direction }: StatementEntry): string {
  if (isCheck) return 'CHECK';
  if (kindOf(typeCode) === 'deposit') return 'DEP';
  if (kindOf(typeCode) === 'transfer') return 'XFER';
  return direction === 'debit' ? 'DEBIT' : 'CREDIT';
}

function transaction(day: StatementDay, entry: StatementEntry): string {
  const memo = requireWidth(day, 'memo', asciiLine(narrativeOf(entry)), 255);
  return lines(
    '<STMTTRN>',
    value('TRNTYPE', typeOf(entry)),
    value('DTPOSTED', noonOf(day.date)),
    value('TRNAMT', formatDecimal(signedCents(entry))),
    value('FITID', day.date.replaceAll('-', '') + entry.fingerprint),
    value('CHECKNUM', requireWidth(day, 'check number', entry.serial ?? '', 12)),
    value('NAME', wrap(memo, NAME_CHARACTERS)[0]),
    value('MEMO', memo),
    '</STMTTRN>',
  );
}

function balance(tag: string, { date }: StatementDay, cents: Cents | null): string {
  if (cents === null) return '';
  return lines(`<${tag}>`, value('BALAMT', formatDecimal(cents)), value('DTASOF', noonOf(date)), `</${tag}>`);
}

/** The balance of a day still open, if the core gave one, and otherwise the last close. */
function balances(days: Days): string {
  const last = days.at(-1) ?? days[0];
  const currentCents = last.isClosed ? null : balanceOf(last, BALANCE_CODES.currentLedger);
  if (currentCents !== null) return balance('LEDGERBAL', last, currentCents);
  const closed = days.findLast(({ isClosed }) => isClosed) ?? last;
  return (
    balance('LEDGERBAL', closed, requireClosing(closed)) +
    balance('AVAILBAL', closed, balanceOf(closed, BALANCE_CODES.closingAvailable))
  );
}

async function* account({ bank }: Statement, days: Days, number: number): StatementText {
  const [first] = days;
  yield lines(
    '<STMTTRNRS>',
    `<TRNUID>${number}`,
    ...SUCCESS,
    '<STMTRS>',
    '<CURDEF>USD',
    '<BANKACCTFROM>',
    value('BANKID', bank.routingNumber),
    value('ACCTID', first.account.number),
    '<ACCTTYPE>CHECKING',
    '</BANKACCTFROM>',
    '<BANKTRANLIST>',
    value('DTSTART', first.date.replaceAll('-', '')),
    value('DTEND', addDays((days.at(-1) ?? first).date, 1).replaceAll('-', '')),
  );
  for (const day of days) for await (const entry of postingsOf(day)) yield transaction(day, entry);
  yield lines('</BANKTRANLIST>') + balances(days) + lines('</STMTRS>', '</STMTTRNRS>');
}

/** QuickBooks Web Connect, which is OFX 1.02 with Intuit's ID for the bank. */
export async function* writeQbo(statement: Statement, intuitBankId: string): StatementText {
  const bankName = asciiLine(statement.bank.name);
  // The block is optional, so a name that is too long for it is left out and not cut.
  const institution =
    bankName.length > NAME_CHARACTERS
      ? []
      : ['<FI>', value('ORG', bankName), value('FID', intuitBankId), '</FI>'];
  yield lines(
    ...HEADER,
    '<OFX>',
    '<SIGNONMSGSRSV1>',
    '<SONRS>',
    ...SUCCESS,
    value('DTSERVER', statement.madeAt.toISOString().replace(/\D/g, '').slice(0, 14)),
    '<LANGUAGE>ENG',
    ...institution,
    value('INTU.BID', intuitBankId),
    '</SONRS>',
    '</SIGNONMSGSRSV1>',
    '<BANKMSGSRSV1>',
  );
  for (const [index, days] of byAccount(statement).entries()) yield* account(statement, days, index + 1);
  yield lines('</BANKMSGSRSV1>', '</OFX>');
}
