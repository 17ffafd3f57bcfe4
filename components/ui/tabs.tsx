import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Counter } from './counter';
import { Link } from './link';

interface TabsProps {
  /** Names the set for screen readers. */
  label: string;
  tabs: readonly { href: string; label: string; count?: number; current: boolean }[];
}

export function Tabs({ label, tabs }: TabsProps): ReactNode {
  return (
    <nav aria-label={label} className="shadow-[inset_0_-1px_var(--color-line)]">
      <ul className="flex flex-wrap gap-x-5">
        {tabs.map((tab) => (
          <li key={tab.href}>
            <Link
              href={tab.href}
              scroll={false}
              aria-current={tab.current ? 'page' : undefined}
              className={clsx(
                'flex h-10 items-center gap-2 border-b-2 px-0.5 font-medium whitespace-nowrap focus-visible:-outline-offset-2',
                tab.current
                  ? 'border-accent'
                  : 'border-transparent text-muted hover:border-line-strong hover:text-ink',
              )}
            >
              {tab.label} {tab.count !== undefined && <Counter count={tab.count} emphasized={tab.current} />}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
