import type { ReactNode } from 'react';
import { Instant } from '@/components/ui/instant';
import { Notice } from '@/components/ui/notice';
import { TextLink } from '@/components/ui/text-link';
import { countOf } from '@/lib/core/text';
import type { DeskSummary } from '@/lib/exceptions/get-desk';

interface DeskNoticesProps {
  summary: DeskSummary;
  /** Undecided items on accounts that the filter leaves out. */
  hiddenCount: number;
}

export function DeskNotices({ summary, hiddenCount }: DeskNoticesProps): ReactNode {
  const { undecided, nextDeadline, lastDeadline } = summary;
  if (hiddenCount > 0) {
    return (
      <Notice tone="warning" action={<TextLink href="/exceptions">Show all accounts</TextLink>}>
        {countOf(hiddenCount, 'more exception needs', 'more exceptions need')} a decision on other accounts.
      </Notice>
    );
  }
  if (nextDeadline === null && lastDeadline !== null) {
    return (
      <Notice tone="neutral" title="The cutoff has passed, and this page is read-only">
        At <Instant at={lastDeadline} format="time" />, whatever was undecided took its account’s default,
        except that any duplicate was returned.
      </Notice>
    );
  }
  if (nextDeadline !== null && undecided.count === 0) {
    return (
      <Notice tone="success" title="Everything is decided">
        A decision can be changed until <Instant at={nextDeadline} format="deadline" />.
      </Notice>
    );
  }
  return null;
}
