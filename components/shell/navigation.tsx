'use client';

import { clsx } from 'clsx';
import { ChevronRight } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { type ReactNode, useEffect, useRef } from 'react';
import { Counter } from '@/components/ui/counter';
import { Link } from '@/components/ui/link';
import { currentHref } from './current-href';

export interface NavigationSection {
  label?: string;
  /** Shows only its label, until it is opened or holds the current page. */
  folded?: boolean;
  items: readonly { href: string; label: string; icon: ReactNode; count?: number }[];
}

export function Navigation({ sections }: { sections: readonly NavigationSection[] }): ReactNode {
  const current = currentHref(
    usePathname(),
    sections.flatMap(({ items }) => items.map(({ href }) => href)),
  );

  // The menu can be taller than the window. scrollIntoView would also move where the Tab key starts from.
  const menu = useRef<HTMLElement>(null);
  useEffect(() => {
    const link = menu.current?.querySelector('[aria-current]');
    if (!menu.current || !link) return;
    const hidden = link.getBoundingClientRect().bottom - menu.current.getBoundingClientRect().bottom;
    if (hidden > 0) menu.current.scrollBy(0, hidden + menu.current.clientHeight / 2);
  }, [current]);

  return (
    <nav ref={menu} aria-label="Main" className="grow space-y-3 overflow-y-auto px-3 py-2">
      {sections.map((section, index) => (
        <Section key={section.label ?? index} {...section} current={current} />
      ))}
    </nav>
  );
}

function Section({ label, folded, items, current }: NavigationSection & { current?: string }): ReactNode {
  const links = (
    <ul aria-label={label} className="space-y-0.5">
      {items.map((item) => (
        <li key={item.href}>
          <Link
            href={item.href}
            aria-current={item.href === current ? 'page' : undefined}
            className={clsx(
              'flex min-h-8 items-center gap-2.5 rounded-md px-2.5 font-medium focus-visible:outline-offset-0 max-lg:min-h-10',
              item.href === current
                ? 'bg-accent-soft text-accent'
                : 'text-neutral hover:bg-sunken hover:text-ink',
            )}
          >
            {item.icon}
            <span className="grow">{item.label}</span>{' '}
            {!!item.count && <Counter count={item.count} emphasized />}
          </Link>
        </li>
      ))}
    </ul>
  );
  if (label === undefined) return links;
  return (
    <details open={!folded || items.some(({ href }) => href === current)} className="group/section">
      <summary className="flex min-h-6 items-center justify-between rounded-md px-2.5 text-xs font-medium text-muted hover:text-ink focus-visible:outline-offset-0 max-lg:min-h-9">
        {label}
        <ChevronRight className="size-3.5 transition-transform group-open/section:rotate-90" />
      </summary>
      {links}
    </details>
  );
}
