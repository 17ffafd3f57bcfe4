import { LIMITS } from '@/lib/core/limits';
import type { Row } from '@/lib/formats/table/row';
import { bestOf, isFigure } from './shapes';

export type Meaning =
  | 'account'
  | 'serial'
  | 'amount'
  | 'issueDate'
  | 'voidDate'
  | 'payee'
  | 'payeeLine2'
  | 'payeeAddress'
  | 'notes'
  | 'type'
  | 'voidFlag'
  | 'action'
  | 'deposit'
  | 'other';

export interface ColumnName {
  text: string;
  /** Null for a name that says nothing known. */
  meaning: Meaning | null;
  /** 3 leaves no doubt, as `Check No`; 1 is often something else, as `Reference`. */
  strength: number;
}

const ABBREVIATIONS: [RegExp, string][] = [
  [/#|\b(?:no|num|nbr|nr|numb)\b/g, ' number '],
  [/\b(?:cheque|chk|chq|ck|cheq|draft|warrant)s?\b/g, 'check'],
  [/\b(?:acct|acc|accnt|acnt|a c)\b/g, 'account'],
  [/\b(?:amt|amnt)\b/g, 'amount'],
  [/\b(?:dt|dte)\b/g, 'date'],
  [/\b(?:pmt|pymt|pymnt|payments|disbursements?)\b/g, 'payment'],
  [/\b(?:trans|tran|txn|trx|tx)\b/g, 'transaction'],
  [/\b(?:issued|iss|issuance)\b/g, 'issue'],
  [/\b(?:voided|cancell?ed|cancel)\b/g, 'void'],
  [/\b(?:ref|doc)\b/g, 'reference'],
  [/\b(?:vend|vndr|supplier|employee|recipient|beneficiary|creditor)\b/g, 'vendor'],
  [/\b(?:usd|dollars?|in|of|the)\b/g, ' '],
];

/** Tested in order against the name with its words spelled out and joined. */
const MEANINGS: [RegExp, Meaning, number][] = [
  [/^(void|reversal)date|^datevoid/, 'voidDate', 3],
  [/^(is|check)?void(flag|indicator|ind|code|status|check|yn|marker)?$/, 'voidFlag', 3],
  [/^(issue|add)?action|^adddelete/, 'action', 3],
  [/^(cleared|clr|reconcil\w*|r|clearedstatus)$/, 'other', 3],
  [
    /(invoice|inv|bill|due|clear|cleared|reconciled|created|modified|file|run)date|^date(due|cleared|created)/,
    'other',
    3,
  ],
  [
    /routing|^aba|transit|^rtn?$|^bank(number|id|code|name)?$|balance|discount|currency|^(gl|ledger)|fee|tax/,
    'other',
    3,
  ],
  [/^(invoice|inv|voucher|po|batch|line|row|seq|sequence|job|journal)(number|id|amount|total)?$/, 'other', 3],
  [/^(vendor|payee|customer|company|client|entity|internal|emp)(number|id|code|account\w*)$/, 'other', 3],
  [
    /^(dep(t|artment)|class|location|fund|property|division|split|category|company|subsidiary|period)/,
    'other',
    3,
  ],
  [
    /^(city|state|zip\w*|postal\w*|country|phone|email|accountname|accounttype|debitcredit|drcr)$/,
    'other',
    3,
  ],
  [/^(deposits?|receipts?|received|moneyin|increase)(amount|credit)?$/, 'deposit', 3],
  [/^(check|issue|checkissue)date|^date(issue|check|written)|^issue(on)?$/, 'issueDate', 3],
  [
    /^(payment|pay|paid|transaction|document|reference|effective|print|printed|item)?date(paid)?(mm\w*|yy\w*|dd\w*)?$/,
    'issueDate',
    2,
  ],
  [/date$/, 'issueDate', 1],
  [/^(check|serial|checkserial|issuecheck|checkissue)(number|id)?$|^check(or)?\w*number$/, 'serial', 3],
  [/^(payment|item|document|transaction|reference|paymentreference)?number$/, 'serial', 2],
  [/^((payment|check)?reference|document|transactionid|tranid|paymentid)$/, 'serial', 1],
  [/^(check|issue|net|netcheck|checknet)(amount|total|pay)/, 'amount', 3],
  [
    /^(payment|paid|pay|transaction|item|total)amount|^amount|^(payment|net|withdrawals?|spent|moneyout|decrease)(debit)?$/,
    'amount',
    2,
  ],
  [/amount$|^(total|debit|credit|value|paid|cents|gross)$/, 'amount', 1],
  [/^(bank|checking|check|payer|funding|issue|dda)account(number)?$|^accountnumber$|^dda/, 'account', 3],
  [/^(cash|from)?account(id|code)?$/, 'account', 2],
  [
    /^(payee|vendor|payto)?(name|line|nameline)?2$|^(second|secondary|additional|joint|co)(payee|name)/,
    'payeeLine2',
    3,
  ],
  [/addr|street/, 'payeeAddress', 2],
  [
    /^(issue|check|first)?payee(name)?(line)?1?$|^(pay|paid|payable|issue)to(order|name)?$|^(checkname|nameoncheck|print\w*as)$/,
    'payee',
    3,
  ],
  [/^(vendor|remitto|remit|full|customer|entity|contact|payment)name1?$|^payee/, 'payee', 2],
  [/^(vendor|name1?|to|contact|entity|remitto|customer|sourcename)$/, 'payee', 1],
  [/^(check|payment)?(memo|notes?|comments?|remarks?)|^(user|additional|optional)(data|info)/, 'notes', 3],
  [/desc|^(details|particulars|narrative|purpose)$/, 'notes', 1],
  [/(type|status|code|indicator|flag|method)$|^(issuevoid|voidissue|iv|ind|transaction|source)/, 'type', 2],
];

export function readColumnName(text: string): ColumnName {
  const spaced = text
    .slice(0, LIMITS.nameCharacters)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#]+/gu, ' ')
    // Database exports run the words together: CHKNUM, ACCTNO, CHECKAMT.
    .replace(
      /\b(check|cheque|chk|chq|ck|acct|account|serial|ref|doc|iss|pmt)(no|num|nbr|number|amt|dt|date)\b/g,
      '$1 $2',
    );
  const name = ABBREVIATIONS.reduce(
    (words, [short, whole]) => words.replace(short, whole),
    spaced,
  ).replaceAll(' ', '');
  const [, meaning = null, strength = 0] = MEANINGS.find(([pattern]) => pattern.test(name)) ?? [];
  return { text: text.trim(), meaning, strength };
}

function countKeyNames({ cells }: Row): number {
  if (cells.some((cell) => isFigure(cell.trim()))) return 0;
  const meanings = new Set(cells.map((cell) => readColumnName(cell).meaning));
  return (['account', 'serial', 'amount', 'issueDate', 'payee'] as const).filter((key) => meanings.has(key))
    .length;
}

/** The row that names the columns in words that accounting systems use. */
export function findNamesRow(rows: readonly Row[]): Row | null {
  const best = bestOf(rows.slice(0, LIMITS.headingRows), countKeyNames);
  return best && countKeyNames(best) >= 2 ? best : null;
}
