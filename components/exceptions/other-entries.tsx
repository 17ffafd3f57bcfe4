import type { ReactNode } from 'react';
import { EntryStatusBadge } from '@/components/ach/entries/entry-status-badge';
import { hrefWith } from '@/components/page/href-with';
import { Amount } from '@/components/ui/amount';
import { DateText } from '@/components/ui/date-text';
import { TextLink } from '@/components/ui/text-link';
import type { AchContext } from '@/lib/exceptions/ach-context';

/** What else this originator has sent to the account, which is the best guide to whether it is genuine. */
export function OtherEntries({ context: { entry, otherEntries } }: { context: AchContext }): ReactNode {
  if (otherEntries.length === 0) {
    return <p className="text-sm font-medium">This account has had no other entry from this company ID.</p>;
  }
  const { account, companyId } = entry;
  return (
    <section aria-label="Other entries from this originator" className="text-sm">
      <div className="flex justify-between gap-3">
        <h3 className="font-semibold">Other entries from this originator</h3>
        <TextLink href={hrefWith('/ach/entries', {}, { account, originator: companyId })}>See all</TextLink>
      </div>
      <ul className="divide-y">
        {otherEntries.map((other) => (
          <li key={other.id} className="flex items-center gap-3 py-1.5">
            <span className="w-24 shrink-0">
              <TextLink href={`/ach/entries/${other.id}`}>
                <DateText date={other.postedDate} />
              </TextLink>
            </span>
            <span className="grow">
              <EntryStatusBadge status={other.status} />
            </span>
            {other.direction === 'credit' && <span className="text-muted">Credit</span>}
            <Amount cents={other.amountCents} />
          </li>
        ))}
      </ul>
    </section>
  );
}
