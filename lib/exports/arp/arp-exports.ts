import { invalid, invariant, Refusal } from '@/lib/core/errors';
import { maskAccount } from '@/lib/core/identifiers';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import { dateIn } from '@/lib/core/time-zone';
import { type Sql, sql } from '@/lib/db/sql';
import { ARP_DIGITS, type ArpIndicator, type ArpItem } from '@/lib/formats/arp/records';
import { type ArpOptions, writeArpFile } from '@/lib/formats/arp/write-arp-file';
import type { QueryRow } from '@/lib/reports/report';
import type { ExportFile, ExportFormat, ExportOption, ExportRequest } from '../export-format';
import { fromSnapshot } from '../from-snapshot';
import { completeItems, paidItems } from './arp-items';

const OPTIONS: readonly ExportOption[] = [
  {
    name: 'encoding',
    label: 'Encoding',
    choices: [
      { value: 'ascii', label: 'ASCII' },
      { value: 'ebcdic', label: 'EBCDIC' },
    ],
  },
  {
    name: 'framing',
    label: 'Line ends',
    choices: [
      { value: 'lines', label: 'After each record' },
      { value: 'bare', label: 'None' },
    ],
  },
];

const ITEMS = { paid: paidItems, complete: completeItems };

const TOO_WIDE = sql`(length(account) > ${ARP_DIGITS.account}::integer
  OR length(serial::text) > ${ARP_DIGITS.serial}::integer OR length(amount_cents::text) > ${ARP_DIGITS.amount}::integer)`;

function toItem(row: QueryRow): ArpItem {
  const {
    account,
    serial = null,
    posted_date = null,
    issue_date = null,
    reference = null,
    notes = null,
  } = row;
  invariant(account, 'an item has an account');
  return {
    account,
    serial,
    amountCents: Number(row.amount_cents),
    paidDate: posted_date,
    issueDate: issue_date,
    indicator: row.indicator as ArpIndicator,
    sequenceNumber: reference,
    additionalData: notes,
  };
}

async function* toItems(batches: AsyncIterable<QueryRow[]>): AsyncGenerator<ArpItem[]> {
  for await (const rows of batches) yield rows.map(toItem);
}

function tooWide({ account, serial, amountCents }: ArpItem): Refusal {
  const faults = [
    account.length > ARP_DIGITS.account && `its account number has more than ${ARP_DIGITS.account} digits`,
    (serial?.length ?? 0) > ARP_DIGITS.serial && `its number has more than ${ARP_DIGITS.serial} digits`,
    amountCents >= 10 ** ARP_DIGITS.amount &&
      `its amount is over ${formatDollars(10 ** ARP_DIGITS.amount - 1)}`,
  ];
  const check = serial === null ? `An unnumbered check for ${formatDollars(amountCents)}` : `Check ${serial}`;
  return new Refusal(
    'invalid',
    'value_too_wide',
    `${check} on account ${maskAccount(account)} does not fit an ARP record: ${faults.filter(Boolean).join(', and ')}. A paid items extract has room for it.`,
  );
}

function itemsOf(
  kind: ArpOptions['kind'],
  { accounts, bank, now, from, to = dateIn(bank.timeZone, now) }: ExportRequest,
): Sql {
  if (from === undefined) throw invalid('from', 'Give the first day of the period.');
  const items = ITEMS[kind]({ accountIds: accounts.map(({ id }) => id), from, to });
  return sql`(SELECT item.*, canonical_number AS account FROM (${items}) item JOIN accounts ON accounts.id = account_id) item`;
}

function prepare(kind: ArpOptions['kind'], request: ExportRequest): Promise<ExportFile> {
  const items = itemsOf(kind, request);
  const encoding = request.options.encoding === 'ebcdic' ? 'ebcdic' : 'ascii';
  const lineEnds = request.options.framing !== 'bare';

  return fromSnapshot(request.actor, async (snapshot) => {
    const [first] = await snapshot.read(sql`
      SELECT *, ${TOO_WIDE} AS is_too_wide, count(*) OVER () AS count FROM ${items}
      ORDER BY is_too_wide DESC NULLS LAST, account, serial LIMIT 1`);
    if (first?.is_too_wide === 't') throw tooWide(toItem(first));

    const rows = snapshot.readInBatches(
      sql`SELECT * FROM ${items} ORDER BY account::numeric, serial, item_id, indicator`,
    );
    return {
      extension: encoding === 'ascii' ? 'txt' : 'dat',
      contents: countOf(Number(first?.count ?? 0), 'check'),
      bytes: writeArpFile(toItems(rows), { kind, encoding, lineEnds }),
    };
  });
}

export const ARP_EXPORTS: readonly ExportFormat[] = [
  {
    id: 'arp-paid',
    name: 'ARP, paid items only',
    description: 'A 90-byte record for each check paid in the period.',
    group: 'reconciliation',
    options: OPTIONS,
    prepare: (request) => prepare('paid', request),
  },
  {
    id: 'arp-complete',
    name: 'ARP, complete',
    description: 'The checks paid, voided and stopped in the period, and those outstanding at its end.',
    group: 'reconciliation',
    options: OPTIONS,
    prepare: (request) => prepare('complete', request),
  },
];
