import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';

export interface ReportLink {
  href: string;
  title: string;
  description: string;
}

export function ReportLinks({ title, links }: { title: string; links: readonly ReportLink[] }): ReactNode {
  if (links.length === 0) return null;
  return (
    <Card flush title={title}>
      <ul className="divide-y">
        {links.map(({ href, title, description }) => (
          <li
            key={href}
            className="relative flex items-center justify-between gap-4 px-4 py-3 hover:bg-canvas"
          >
            <div>
              <Link href={href} className="rounded-xs font-medium text-accent after:absolute after:inset-0">
                {title}
              </Link>
              <p className="text-sm text-muted">{description}</p>
            </div>
            <ChevronRight className="text-muted" />
          </li>
        ))}
      </ul>
    </Card>
  );
}
