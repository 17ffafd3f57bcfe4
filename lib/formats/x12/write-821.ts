import type { CalendarDate } from '@/lib/core/dates';
import { type Cents, formatDecimal } from '@/lib/core/money';
import { type Envelope, fit, InterchangeWriter, type OutgoingSegment } from './interchange-writer';
import { payeeSegments } from './payee-segments';
import { writeDate } from './values';

export interface ClearedCheck {
  account: string;
  serial: string | null;
  amountCents: Cents;
  postedDate: CalendarDate;
  /** The bank's sequence or trace number. */
  reference: string | null;
  issueDate: CalendarDate | null;
  payee: string | null;
}

export interface ClearedAccount {
  number: string;
  name: string;
  count: number;
  totalCents: Cents;
}

export interface ClearedReport {
  bank: { name: string; routingNumber: string };
  clientName: string;
  from: CalendarDate;
  to: CalendarDate;
  accounts: readonly ClearedAccount[];
  /** By account, in the order of `accounts`. */
  checks: AsyncIterable<readonly ClearedCheck[]>;
}

const BAI_CODES = 'B';
const [CHECK_PAID, TOTAL_CHECKS_PAID] = ['475', '470'];

function headingSegments({ controlNumber, date, time }: Envelope, report: ClearedReport): OutgoingSegment[] {
  return [
    ['B2A', '00', 'BT'],
    ['DTM', '097', writeDate(date), time.replace(':', '')],
    ['DTM', '150', writeDate(report.from)],
    ['DTM', '151', writeDate(report.to)],
    ['TRN', '1', controlNumber],
    ['N1', 'BK', fit(report.bank.name, 60), '13', report.bank.routingNumber],
    ['N1', 'AO', fit(report.clientName, 60)],
    ['ENT', 1],
  ];
}

function accountSegments({ number, name, count, totalCents }: ClearedAccount): OutgoingSegment[] {
  return [
    ['ACT', number, fit(name, 60), null, null, 'DA'],
    ['TSU', BAI_CODES, TOTAL_CHECKS_PAID, formatDecimal(totalCents), count],
  ];
}

function checkSegments(check: ClearedCheck): OutgoingSegment[] {
  const { serial, amountCents, postedDate, issueDate, payee } = check;
  const reference = fit(check.reference ?? '', 30);
  return [
    [
      'FIR',
      BAI_CODES,
      CHECK_PAID,
      formatDecimal(amountCents),
      writeDate(postedDate),
      null,
      null,
      null,
      null,
      'D',
      'P',
    ],
    ...(issueDate === null ? [] : [['DTM', '102', writeDate(issueDate)]]),
    ...(serial === null ? [] : [['REF', 'CK', serial]]),
    ...(reference === '' ? [] : [['REF', 'TN', reference]]),
    ...payeeSegments(payee),
  ];
}

/** An X12 821 Financial Information Report of checks cleared. An account with none has its totals alone. */
export async function* write821(envelope: Envelope, report: ClearedReport): AsyncGenerator<Uint8Array> {
  const writer = new InterchangeWriter(envelope);
  const { accounts } = report;
  let openedCount = 0;
  const openAccountsUpTo = (count: number): OutgoingSegment[] => {
    const opened = accounts.slice(openedCount, count);
    openedCount = count;
    return opened.flatMap(accountSegments);
  };
  const places = new Map(accounts.map(({ number }, index) => [number, index + 1]));

  yield Buffer.from(
    writer.open('FR') + writer.openSet('821') + writer.write(headingSegments(envelope, report)),
  );
  for await (const checks of report.checks) {
    const segments = checks.flatMap((check) => [
      ...openAccountsUpTo(places.get(check.account) ?? openedCount),
      ...checkSegments(check),
    ]);
    yield Buffer.from(writer.write(segments));
  }
  yield Buffer.from(writer.write(openAccountsUpTo(accounts.length)) + writer.closeSet() + writer.close());
}
