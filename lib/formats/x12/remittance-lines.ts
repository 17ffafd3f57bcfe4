import type { Cents } from '@/lib/core/money';
import type { RemittanceLine } from './remittance';
import { elementAt, type Segment } from './segments';
import { readAmount, readDate } from './values';

const AMOUNT_POSITIONS: Partial<Record<string, number[]>> = { RMR: [4, 5, 6, 8], ADX: [1] };

function amountAt(segment: Segment, position: number): Cents | null {
  return readAmount(elementAt(segment, position) ?? '');
}

export function hasUnreadableAmount(segment: Segment): boolean {
  const positions = AMOUNT_POSITIONS[segment.id ?? ''] ?? [];
  return positions.some((at) => elementAt(segment, at) !== null && amountAt(segment, at) === null);
}

function toAdjustment(adx: Segment): RemittanceLine['adjustments'][number] {
  return {
    amountCents: amountAt(adx, 1),
    reason: elementAt(adx, 2),
    referenceQualifier: elementAt(adx, 3),
    reference: elementAt(adx, 4),
  };
}

export function invoiceLine(rmr: Segment): RemittanceLine {
  const [reason, amountCents] = [elementAt(rmr, 7), amountAt(rmr, 8)];
  const isAdjusted = reason !== null || amountCents !== null;
  return {
    segment: 'RMR',
    referenceQualifier: elementAt(rmr, 1),
    reference: elementAt(rmr, 2),
    action: elementAt(rmr, 3),
    paidCents: amountAt(rmr, 4),
    invoiceCents: amountAt(rmr, 5),
    discountCents: amountAt(rmr, 6),
    adjustments: isAdjusted ? [{ amountCents, reason, referenceQualifier: null, reference: null }] : [],
    references: [],
    dates: [],
    notes: [],
  };
}

/** An ADX under no RMR is inside no invoice's amount, so it is a share of the payment by itself. */
export function adjustmentLine(adx: Segment): RemittanceLine {
  const adjustment = toAdjustment(adx);
  return {
    segment: 'ADX',
    referenceQualifier: null,
    reference: null,
    action: null,
    paidCents: adjustment.amountCents,
    invoiceCents: null,
    discountCents: null,
    adjustments: [adjustment],
    references: [],
    dates: [],
    notes: [],
  };
}

/** False for a segment that a line has no place for. */
export function addToLine(line: RemittanceLine, segment: Segment): boolean {
  const at = (position: number): string | null => elementAt(segment, position);
  switch (segment.id) {
    case 'ADX':
      line.adjustments.push(toAdjustment(segment));
      return true;
    case 'REF':
      line.references.push({ qualifier: at(1), value: at(2), description: at(3) });
      return true;
    case 'DTM':
      line.dates.push({
        qualifier: at(1),
        date: readDate(at(2) ?? '') ?? at(2),
        time: at(3),
        timeCode: at(4),
      });
      return true;
    case 'NTE':
      line.notes.push(at(2) ?? segment.text);
      return true;
    default:
      return false;
  }
}
