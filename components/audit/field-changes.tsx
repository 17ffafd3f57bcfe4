import type { ReactNode } from 'react';
import type { FieldChange } from '@/lib/audit-log/describe-changes';
import { countOf } from '@/lib/core/text';

const MOST_UNFOLDED = 3;

export function FieldChanges({ changes }: { changes: readonly FieldChange[] }): ReactNode {
  if (changes.length === 0) return null;
  const list = (
    <ul className="mt-0.5 text-sm text-muted">
      {changes.map(({ label, before, after }) => (
        <li key={label}>
          {label}: {before !== null && `${before} → `}
          <span className="text-ink">{after ?? 'none'}</span>
        </li>
      ))}
    </ul>
  );
  if (changes.length <= MOST_UNFOLDED) return list;
  return (
    <details>
      <summary className="w-fit cursor-pointer rounded-xs py-0.5 text-sm text-muted hover:text-ink">
        {countOf(changes.length, 'detail')}
      </summary>
      {list}
    </details>
  );
}
