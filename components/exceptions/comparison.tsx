import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { MarkedPayee } from '@/components/payee/marked-payee';
import { Amount } from '@/components/ui/amount';
import { Blank } from '@/components/ui/blank';
import { DateText } from '@/components/ui/date-text';
import { formatDollars } from '@/lib/core/money';
import type { CheckState, ExceptionReason } from '@/lib/db/generated/enums';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { standingReasons } from './explain';

const STATE_LABELS: Record<CheckState, string> = {
  issued: 'Issued',
  void: 'Void',
  stopped: 'Stop payment',
  cleared: 'Cleared',
  unissued: 'Not issued',
};

interface Line {
  label: string;
  issued: ReactNode;
  presented: ReactNode;
  /** The reasons that this line shows. */
  reasons: ExceptionReason[];
  difference?: string;
}

function linesOf({ issued, ...item }: ExceptionView): Line[] {
  const reasons = standingReasons(item);
  const payees = { issued: issued?.payee, read: item.payee };
  const payee = (side: 'issued' | 'read'): ReactNode =>
    reasons.includes('payee_mismatch') ? (
      <MarkedPayee issued={payees.issued ?? ''} read={payees.read ?? ''} side={side} />
    ) : (
      payees[side]?.replaceAll('|', ', ')
    );
  const duplicate = reasons.includes('duplicate_paid');
  const differenceCents = item.amountCents - (issued?.amountCents ?? 0);
  return [
    {
      label: 'Number',
      issued: issued && item.serial,
      presented: (item.correction?.misread ? item.correction.readSerial : item.serial) ?? 'Unreadable',
      reasons: ['no_serial'],
      difference: item.correction?.misread ? 'Misread' : undefined,
    },
    {
      label: 'Amount',
      issued: issued && <Amount cents={issued.amountCents} />,
      presented: <Amount cents={item.amountCents} />,
      reasons: ['amount_mismatch', 'over_limit'],
      difference: reasons.includes('amount_mismatch')
        ? `${formatDollars(Math.abs(differenceCents))} ${differenceCents > 0 ? 'more' : 'less'}`
        : undefined,
    },
    {
      label: 'Date',
      issued: issued?.issueDate && <DateText date={issued.issueDate} />,
      presented: <DateText date={item.postedDate} />,
      reasons: ['future_dated', 'stale_dated'],
    },
    {
      label: 'Payee',
      issued: payee('issued'),
      presented: reasons.includes('payee_unreadable') ? 'Unreadable' : payee('read'),
      reasons: ['payee_mismatch', 'payee_unreadable'],
    },
    {
      label: 'Status',
      issued:
        duplicate && issued?.state === 'issued'
          ? 'Already presented'
          : STATE_LABELS[issued?.state ?? 'unissued'],
      presented: duplicate ? 'Presented again' : 'Presented',
      reasons: ['paid_not_issued', 'void', 'stop_payment', 'duplicate_paid'],
    },
  ];
}

/** The check as it was issued, beside the item as it was presented. */
export function Comparison({ exception }: { exception: ExceptionView }): ReactNode {
  return (
    <div className="overflow-clip rounded-md border">
      <table className="w-full table-fixed text-left">
        <caption className="sr-only">Issued and presented</caption>
        <thead className="bg-canvas text-xs text-muted">
          <tr className="*:px-3 *:py-2 *:font-medium">
            <td className="w-22 sm:w-26" />
            <th scope="col">Issued</th>
            <th scope="col">Presented</th>
          </tr>
        </thead>
        <tbody>
          {linesOf(exception).map(({ label, issued, presented, reasons, difference }) => {
            const differs =
              difference !== undefined ||
              standingReasons(exception).some((reason) => reasons.includes(reason));
            return (
              <tr
                key={label}
                className={`border-t align-baseline *:px-3 *:py-2 ${differs ? 'bg-warning-soft' : ''}`}
              >
                <th
                  scope="row"
                  className={`text-sm whitespace-nowrap ${differs ? 'font-medium text-warning' : 'font-normal text-muted'}`}
                >
                  {label}
                  {differs && (
                    <TriangleAlert
                      role="img"
                      aria-label="differs"
                      aria-hidden={false}
                      className="ml-1 inline size-3.5 align-[-2px]"
                    />
                  )}
                </th>
                <td className={`wrap-anywhere ${differs ? 'font-semibold' : ''}`}>{issued ?? <Blank />}</td>
                <td className={`wrap-anywhere ${differs ? 'font-semibold' : ''}`}>
                  {presented ?? <Blank />}
                  {difference && <span className="block text-xs font-medium text-warning">{difference}</span>}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
