import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from './link';

/** Seven or more go four to a line, so that the last is not left alone. */
export function StatRow({ children }: { children: ReactNode }): ReactNode {
  return (
    <dl className="flex flex-wrap overflow-clip rounded-lg border bg-surface lg:has-[>:nth-child(7)]:*:basis-1/4">
      {children}
    </dl>
  );
}

interface StatProps {
  label: string;
  figure: ReactNode;
  detail?: ReactNode;
  href?: string;
}

/** Belongs in a `StatRow`, which clips the rules that each stat draws above and to its left. */
export function Stat({ label, figure, detail, href }: StatProps): ReactNode {
  return (
    <div className="relative grow basis-40 p-4 shadow-[-1px_0_var(--color-line),0_-1px_var(--color-line)] has-[a:hover]:bg-canvas">
      <dt className="text-sm font-medium text-muted">
        {href === undefined ? (
          label
        ) : (
          <Link
            href={href}
            className="flex w-fit items-center gap-0.5 rounded-xs after:absolute after:inset-0"
          >
            {label}
            <ChevronRight className="size-3.5" />
          </Link>
        )}
      </dt>
      <dd className="mt-1 text-lg font-semibold tracking-tight sm:text-2xl">{figure}</dd>
      {detail && <dd className="mt-0.5 text-sm text-muted">{detail}</dd>}
    </div>
  );
}
