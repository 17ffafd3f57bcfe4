import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Amount } from '@/components/ui/amount';
import { Button } from '@/components/ui/button';
import type { Cents } from '@/lib/core/money';
import { countOf, formatCount } from '@/lib/core/text';

export interface TableSummary {
  /** Of the whole list, not of this page. */
  count?: number;
  totalCents?: Cents;
  noun?: string;
  pluralNoun?: string;
  previousCursor?: string | null;
  nextCursor?: string | null;
}

interface TableFooterProps extends TableSummary {
  caption: string;
  selectedCount: number;
  onPage: (cursor: string | null) => void;
}

export function TableFooter({
  caption,
  count,
  totalCents,
  noun = 'item',
  pluralNoun,
  previousCursor = null,
  nextCursor = null,
  selectedCount,
  onPage,
}: TableFooterProps): ReactNode {
  const hasPages = previousCursor !== null || nextCursor !== null;
  if (count === undefined && !hasPages) return null;

  return (
    <div className="flex min-h-11 flex-wrap items-center justify-between gap-x-4 gap-y-2 border-t px-4 py-2 text-sm">
      <p role="status" className="text-muted">
        {count !== undefined && countOf(count, noun, pluralNoun)}
        {totalCents !== undefined && (
          <>
            {' · '}
            <Amount cents={totalCents} className="font-medium text-ink" /> total
          </>
        )}
        {selectedCount > 0 && ` · ${formatCount(selectedCount)} selected`}
      </p>
      {hasPages && (
        <nav aria-label={`${caption}: pages`} className="flex gap-2">
          <Button
            size="sm"
            disabled={previousCursor === null}
            onClick={() => {
              onPage(previousCursor);
            }}
          >
            <ChevronLeft className="-ml-1" />
            Previous
          </Button>
          <Button
            size="sm"
            disabled={nextCursor === null}
            onClick={() => {
              onPage(nextCursor);
            }}
          >
            Next
            <ChevronRight className="-mr-1" />
          </Button>
        </nav>
      )}
    </div>
  );
}
