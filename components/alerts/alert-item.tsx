'use client';

import { clsx } from 'clsx';
import { Check } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useRef } from 'react';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Instant } from '@/components/ui/instant';
import { Link } from '@/components/ui/link';
import type { AlertView } from '@/lib/notifications/alert-view';
import { AlertIcon } from './alert-icon';
import { useMarkRead } from './use-mark-read';

export function AlertItem({ alert }: { alert: AlertView }): ReactNode {
  const router = useRouter();
  const link = useRef<HTMLAnchorElement>(null);
  const { pending, markRead } = useMarkRead(`/alerts/${alert.id}/read`);

  return (
    <li className="relative flex gap-3 px-4 py-3.5 has-[a:hover]:bg-canvas">
      <AlertIcon kind={alert.kind} read={alert.read} />
      <div className="min-w-0 grow space-y-1 wrap-anywhere">
        <Link
          ref={link}
          href={alert.path}
          className={clsx(
            'block w-fit rounded-xs after:absolute after:inset-0',
            alert.read ? 'font-medium' : 'font-semibold',
          )}
          onNavigate={(event) => {
            if (alert.read) return;
            // Marked first, so that the page opens with the menu's count already down by one.
            event.preventDefault();
            markRead(() => router.push(alert.path));
          }}
        >
          {alert.title}
        </Link>
        <p className="text-muted">{alert.message}</p>
        {alert.facts.length > 0 && (
          <dl className="flex flex-wrap gap-x-5 gap-y-0.5 text-sm">
            {alert.facts.map(({ label, value }) => (
              <div key={`${label} ${value}`}>
                <dt className="inline text-muted">{label}:</dt> <dd className="inline">{value}</dd>
              </div>
            ))}
          </dl>
        )}
        <p className="flex flex-wrap items-center gap-2 pt-0.5 text-xs text-muted">
          {!alert.read && <Badge tone="info">Unread</Badge>}
          <Instant at={alert.raisedAt} />
        </p>
      </div>
      {!alert.read && (
        <Button
          variant="ghost"
          size="sm"
          icon={<Check />}
          title="Mark as read"
          aria-label={`Mark as read: ${alert.title}`}
          className="relative self-start"
          pending={pending}
          onClick={() => {
            // The button is about to go, and would take the keyboard's place with it.
            link.current?.focus();
            markRead();
          }}
        />
      )}
    </li>
  );
}
