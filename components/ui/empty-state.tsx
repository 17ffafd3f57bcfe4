import { clsx } from 'clsx';
import { CheckCheck, Inbox, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';

const ICONS = { 'nothing-yet': Inbox, 'no-match': SearchX, 'all-done': CheckCheck };

interface EmptyStateProps {
  kind: keyof typeof ICONS;
  title: string;
  /** The next step when there is nothing yet, or a reset when nothing matches. */
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ kind, title, action, children }: EmptyStateProps): ReactNode {
  const Icon = ICONS[kind];
  return (
    <div className="mx-auto flex max-w-md flex-col items-center px-6 py-12 text-center">
      <span
        className={clsx(
          'rounded-full p-2.5',
          kind === 'all-done' ? 'bg-success-soft text-success' : 'bg-sunken text-muted',
        )}
      >
        <Icon className="size-5" />
      </span>
      <p className="mt-3 font-semibold">{title}</p>
      {children && <p className="mt-1 text-balance text-muted">{children}</p>}
      {action && <div className="mt-4 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}
