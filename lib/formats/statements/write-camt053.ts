import type { Tally } from '@/lib/core/page';
import { type Cents, formatDecimal } from '@/lib/core/money';
import { BALANCE_CODES } from '@/lib/formats/bai2/type-codes';
import { postingsOf, requireBalanced, requireWidth } from './requirements';
import {
  balanceOf,
  type Statement,
  type StatementDay,
  type StatementEntry,
  type StatementText,
} from './statement';
import { escapeMarkup, lines, narrativeOf, oneLine, wrap } from './text';

const NAMESPACE = 'urn:iso:std:iso:20022:tech:xsd:camt.053.001.02';

/** `path` names nested elements. The schema allows no empty one, so without children there is none. */
function element(path: string, ...children: string[]): string {
  const inner = children.join('');
  return inner && path.split('/').reduceRight((xml, name) => `<${name}>${xml}</${name}>`, inner);
}

function value(path: string, text: string | null): string {
  return element(path, escapeMarkup(text ?? ''));
}

function amount({ currency }: StatementDay, cents: Cents, isDebit: boolean): string {
  return `<Amt Ccy="${currency}">${formatDecimal(Math.abs(cents))}</Amt>${value('CdtDbtInd', isDebit ? 'DBIT' : 'CRDT')}`;
}

function balance(day: StatementDay, code: string, cents: Cents | null): string | null {
  if (cents === null) return null;
  return element(
    'Bal',
    value('Tp/CdOrPrtry/Cd', code),
    amount(day, cents, cents < 0),
    value('Dt/Dt', day.date),
  );
}

function total(name: string, { count, totalCents }: Tally): string {
  return element(name, value('NbOfNtries', String(count)), value('Sum', formatDecimal(totalCents)));
}

function entryOf(day: StatementDay, entry: StatementEntry): string {
  const reference = (field: string, text: string | null): string =>
    requireWidth(day, field, oneLine(text ?? ''), 35);
  return element(
    'Ntry',
    value('NtryRef', entry.fingerprint),
    amount(day, entry.amountCents, entry.direction === 'debit'),
    value('Sts', 'BOOK'),
    value('BookgDt/Dt', day.date),
    value('AcctSvcrRef', reference('bank reference', entry.bankReference)),
    element('BkTxCd/Prtry', value('Cd', entry.typeCode), value('Issr', 'BAI')),
    element(
      'NtryDtls/TxDtls',
      entry.serial === null
        ? value('Refs/EndToEndId', reference('customer reference', entry.customerReference))
        : value('Refs/ChqNb', entry.serial),
      element('RmtInf', ...wrap(narrativeOf(entry), 140).map((line) => value('Ustrd', line))),
    ),
  );
}

/** ISO 20022 camt.053.001.02, with one statement for each account and day. */
export async function* writeCamt053({ bank, madeAt, days }: Statement): StatementText {
  const created = value('CreDtTm', madeAt.toISOString());
  const servicer = element(
    'Svcr/FinInstnId/ClrSysMmbId',
    value('ClrSysId/Cd', 'USABA'),
    value('MmbId', bank.routingNumber),
  );
  yield lines(
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<Document xmlns="${NAMESPACE}">`,
    '<BkToCstmrStmt>',
    element('GrpHdr', value('MsgId', `${bank.routingNumber}-${madeAt.getTime()}`), created),
  );
  for (const day of days) {
    const { openingCents, closingCents } = requireBalanced(day);
    yield lines(
      '<Stmt>',
      value('Id', `${day.account.number}-${day.date}`),
      created,
      element('Acct', value('Id/Othr/Id', day.account.number), value('Ccy', day.currency), servicer),
      balance(day, 'OPBD', openingCents),
      balance(day, 'CLBD', closingCents),
      balance(day, 'CLAV', balanceOf(day, BALANCE_CODES.closingAvailable)),
      element('TxsSummry', total('TtlCdtNtries', day.credits), total('TtlDbtNtries', day.debits)),
    );
    for await (const entry of postingsOf(day)) yield lines(entryOf(day, entry));
    yield lines('</Stmt>');
  }
  yield lines('</BkToCstmrStmt>', '</Document>');
}
