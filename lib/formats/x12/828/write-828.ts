import type { CalendarDate } from '@/lib/core/dates';
import { type Cents, formatDecimal, sumCents } from '@/lib/core/money';
import { type Envelope, InterchangeWriter, type OutgoingSegment } from '../interchange-writer';
import { payeeSegments } from '../payee-segments';
import { writeDate } from '../values';
import { GRAMMAR_828 } from './grammar';

interface AuthorizedCheck {
  serial: string | number;
  amountCents: Cents;
  issueDate: CalendarDate;
  payee: string;
  type?: 'issue' | 'void';
}

interface Authorization {
  routingNumber: string;
  account: string;
  checks: readonly AuthorizedCheck[];
}

function checkSegments({ serial, amountCents, issueDate, payee, type }: AuthorizedCheck): OutgoingSegment[] {
  const action = type === 'void' ? '73' : '1';
  return [
    ['DAD', action, 'N', writeDate(issueDate), null, null, null, '1', formatDecimal(amountCents), serial],
    ...payeeSegments(payee),
  ];
}

/** One account's checks as a client would send them, with a segment on each line. For samples. */
export function write828(envelope: Envelope, { routingNumber, account, checks }: Authorization): Uint8Array {
  const writer = new InterchangeWriter(envelope, '\r\n');
  const segments = [
    ['BAU', `RUN-${envelope.controlNumber}`, 'CHK', '01', routingNumber, account],
    ...checks.flatMap(checkSegments),
    ['CTT', checks.length],
    ['AMT', 'TT', formatDecimal(sumCents(checks.map(({ amountCents }) => amountCents)))],
  ];
  return Buffer.from(
    writer.open(GRAMMAR_828.functionalId) + writer.wholeSet(GRAMMAR_828.id, segments) + writer.close(),
  );
}
