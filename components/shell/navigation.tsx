'use client';

import { clsx } from 'clsx';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { type ReactNode, useEffect, useRef } from 'react';
import { Counter } from '@/components/ui/counter';
import { currentHref } from './current-href';

export interface NavigationSection {
  label?: string;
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
    <nav ref={menu} aria-label="Main" className="grow space-y-5 overflow-y-auto px-3 py-2">
      {sections.map((section, index) => (
        <div key={section.label ?? index}>
          {section.label && <p className="mb-1 px-2.5 text-xs font-medium text-muted">{section.label}</p>}
          <ul aria-label={section.label} className="space-y-0.5">
            {section.items.map(({ href, label, icon, count = 0 }) => (
              <li key={href}>
                <Link
                  href={href}
                  aria-current={href === current ? 'page' : undefined}
                  className={clsx(
                    'flex min-h-8 items-center gap-2.5 rounded-md px-2.5 font-medium focus-visible:outline-offset-0 max-lg:min-h-10',
                    href === current
                      ? 'bg-accent-soft text-accent'
                      : 'text-neutral hover:bg-sunken hover:text-ink',
                  )}
                >
                  {icon}
                  <span className="grow">{label}</span> {count > 0 && <Counter count={count} emphasized />}
                </Link>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}
