import type { ReactNode } from 'react';
import { Amount } from '@/components/ui/amount';
import { formatDate, isCalendarDate } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import { type Cents, formatDollars, sumCents } from '@/lib/core/money';
import { countOf, formatCount } from '@/lib/core/text';
import type { RemittanceLine } from '@/lib/formats/x12/remittance';
import { ADJUSTMENT_LABELS, DATE_LABELS, labelOf, REFERENCE_LABELS } from './code-labels';

const FIGURE = 'py-2 pl-4 text-right align-top';
const WIDE_ONLY = '@max-md:hidden';

function words(...parts: (string | null | false)[]): string {
  return parts.filter(Boolean).join(' ');
}

function titleOf({ segment, referenceQualifier, reference }: RemittanceLine): string {
  if (segment === 'ADX') return 'Adjustment of the payment';
  return words(labelOf(REFERENCE_LABELS, referenceQualifier), reference) || 'No reference';
}

function particularsOf({ dates, references, adjustments, notes }: RemittanceLine): string {
  return [
    ...dates.map(({ qualifier, date }) =>
      words(labelOf(DATE_LABELS, qualifier), date && isCalendarDate(date) ? formatDate(date) : date),
    ),
    ...references.map(({ qualifier, value, description }) =>
      words(labelOf(REFERENCE_LABELS, qualifier), value, description),
    ),
    ...adjustments.map(({ reason, amountCents, referenceQualifier, reference }) =>
      words(
        labelOf(ADJUSTMENT_LABELS, reason),
        amountCents !== null && formatDollars(amountCents),
        reference && `(${words(labelOf(REFERENCE_LABELS, referenceQualifier), reference)})`,
      ),
    ),
    ...notes,
  ].join(' · ');
}

function LineRow({ line }: { line: RemittanceLine }): ReactNode {
  const { invoiceCents, discountCents } = line;
  return (
    <tr>
      <th scope="row" className="py-2 text-left font-medium wrap-anywhere">
        {titleOf(line)}
        <span className="block text-xs font-normal text-muted @md:hidden">
          {words(
            invoiceCents !== null && `Billed ${formatDollars(invoiceCents)}`,
            discountCents !== null && `less ${formatDollars(discountCents)} discount`,
          )}
        </span>
        <span className="block text-xs font-normal text-muted">{particularsOf(line)}</span>
      </th>
      <td className={`${FIGURE} ${WIDE_ONLY}`}>
        <Amount cents={invoiceCents} />
      </td>
      <td className={`${FIGURE} ${WIDE_ONLY}`}>
        <Amount cents={discountCents} />
      </td>
      <td className={FIGURE}>
        <Amount cents={line.paidCents} />
      </td>
    </tr>
  );
}

interface RemittanceTableProps {
  lines: readonly RemittanceLine[];
  /** The entry's, which is what posted whatever its lines say. */
  amountCents: Cents;
}

export function RemittanceTable({ lines, amountCents }: RemittanceTableProps): ReactNode {
  const paid = lines.flatMap(({ paidCents }) => paidCents ?? []);
  const totalCents = paid.length > 0 ? sumCents(paid) : null;
  return (
    <div className="@container space-y-2 text-sm">
      <table className="w-full">
        <caption className="sr-only">Remittance lines</caption>
        <thead className="border-b text-muted">
          <tr className="*:pt-0 *:font-medium">
            <th className="pb-2 text-left">For</th>
            <th className={`${FIGURE} ${WIDE_ONLY}`}>Billed</th>
            <th className={`${FIGURE} ${WIDE_ONLY}`}>Discount</th>
            <th className={FIGURE}>Paid</th>
          </tr>
        </thead>
        <tbody className="divide-y border-b">
          {lines.slice(0, LIMITS.remittanceLinesShown).map((line, index) => (
            <LineRow key={index} line={line} />
          ))}
        </tbody>
      </table>
      <p className="flex justify-between gap-4 font-medium">
        {countOf(lines.length, 'line')}
        <Amount cents={totalCents} />
      </p>
      {lines.length > LIMITS.remittanceLinesShown && (
        <p className="text-muted">
          The first {formatCount(LIMITS.remittanceLinesShown)} are shown. The EDI CSV reporting file has them
          all.
        </p>
      )}
      {totalCents !== null && totalCents !== amountCents && (
        <p className="text-muted">
          The lines do not add up to the entry, which is for {formatDollars(amountCents)}.
        </p>
      )}
    </div>
  );
}
