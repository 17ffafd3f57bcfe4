import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { describeAccount } from '@/lib/clients/account-label';
import { formatDate } from '@/lib/core/dates';
import { formatDollars } from '@/lib/core/money';
import { countOf, formatCount } from '@/lib/core/text';
import type { BackedOutItem } from '@/lib/exports/paid-extract/list-backed-out';

export function BackedOutNotice({ count, data }: { count: number; data: BackedOutItem[] }): ReactNode {
  if (count === 0) return null;
  return (
    <Notice
      tone="warning"
      title={`The bank backed out ${countOf(count, 'payment')} that you had already extracted`}
    >
      Undo each in your books. If it is presented again, it will be in a later extract as a new item.
      <details className="mt-1">
        <summary className="cursor-pointer font-medium">
          {count > data.length ? `The latest ${formatCount(data.length)}` : 'The checks'}
        </summary>
        <ul className="mt-1 space-y-0.5 text-sm">
          {data.map((item) => (
            <li key={item.id}>
              {item.serial === null ? 'No number' : `Check ${item.serial}`}, {formatDollars(item.amountCents)}
              , on {describeAccount({ nickname: item.accountNickname, number: item.account })}: paid{' '}
              {formatDate(item.postedDate)}, backed out {formatDate(item.backedOutDate)}
            </li>
          ))}
        </ul>
      </details>
    </Notice>
  );
}
