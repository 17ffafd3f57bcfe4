import { addDays } from '@/lib/core/dates';
import { type Cents, formatDecimal, sumCents } from '@/lib/core/money';
import type { ForwardEntry } from '@/lib/formats/nacha/compose-entry';
import { agreedParty, InterchangeWriter, type OutgoingSegment } from '@/lib/formats/x12/interchange-writer';
import { writeDate } from '@/lib/formats/x12/values';
import { Random } from './random';

const RETAINAGE_SHARE = 0.05;
/** X12's adjustment reason for a sum that is held back by agreement. */
const HELD_BACK = 'CS';

function splitIntoInvoices(amountCents: Cents, random: Random): Cents[] {
  const shares = Array.from({ length: random.between(1, 3) }, () =>
    Math.round((amountCents * random.between(10, 28)) / 100),
  );
  return [amountCents - sumCents(shares), ...shares];
}

/** The customer holds a part of the first invoice back, as is usual in building work. */
function invoiceSegments({ amountCents, settlementDate }: ForwardEntry, random: Random): OutgoingSegment[] {
  const firstInvoice = random.between(20_000, 29_000);
  return splitIntoInvoices(amountCents, random).flatMap((paidCents, index) => {
    const heldCents = index === 0 ? Math.round(paidCents * RETAINAGE_SHARE) : 0;
    return [
      [
        'RMR',
        'IV',
        `AC-${firstInvoice + index}`,
        '',
        formatDecimal(paidCents),
        formatDecimal(paidCents + heldCents),
      ],
      ['REF', 'PO', random.between(700_000, 799_999)],
      ['DTM', '003', writeDate(addDays(settlementDate, -random.between(20, 45)))],
      ...(heldCents > 0 ? [['ADX', `-${formatDecimal(heldCents)}`, HELD_BACK]] : []),
    ];
  });
}

function paymentSegment(entry: ForwardEntry): OutgoingSegment {
  const payer = ['01', entry.originatingRouting, 'DA', entry.companyId.slice(2), entry.companyId, ''];
  const payee = ['01', entry.receivingRouting, 'DA', entry.account];
  const amount = formatDecimal(entry.amountCents);
  return ['BPR', 'C', amount, 'C', 'ACH', 'CTX', ...payer, ...payee, writeDate(entry.settlementDate)];
}

/** A whole X12 820 interchange, whose invoices add up to the entry's amount. */
export function writeRemittance(entry: ForwardEntry): string {
  const random = new Random('remittance', entry.traceNumber);
  const body: OutgoingSegment[] = [
    paymentSegment(entry),
    ['TRN', '1', `EFT${random.between(100_000, 999_999)}`],
    ['N1', 'PR', entry.companyName],
    ['N1', 'PE', entry.receiverName ?? ''],
    ['ENT', '1'],
    ...invoiceSegments(entry, random),
  ];
  const writer = new InterchangeWriter({
    sender: agreedParty(entry.companyId),
    receiver: agreedParty(entry.account),
    controlNumber: Number(entry.traceNumber.slice(-9)),
    date: entry.settlementDate,
    time: '06:00',
    isTest: false,
  });
  return writer.open('RA') + writer.wholeSet('820', body) + writer.close();
}
