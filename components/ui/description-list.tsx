import type { ReactNode } from 'react';
import { Blank } from './blank';

interface DescriptionListProps {
  items: readonly { label: string; value: ReactNode }[];
  /** Rows suit a narrow card or a dialog, and a grid the width of the page. */
  layout?: 'rows' | 'grid';
}

const LAYOUTS = {
  rows: { list: 'divide-y', item: 'grid grid-cols-[min(40%,11rem)_1fr] gap-4 py-2 first:pt-0 last:pb-0' },
  grid: { list: 'grid grid-cols-[repeat(auto-fill,minmax(9rem,1fr))] gap-4', item: 'space-y-0.5' },
};

export function DescriptionList({ items, layout = 'rows' }: DescriptionListProps): ReactNode {
  return (
    <dl className={LAYOUTS[layout].list}>
      {items.map(({ label, value }) => (
        <div key={label} className={LAYOUTS[layout].item}>
          <dt className="text-sm text-muted">{label}</dt>
          <dd className="min-w-0 wrap-anywhere">{value ?? <Blank />}</dd>
        </div>
      ))}
    </dl>
  );
}
