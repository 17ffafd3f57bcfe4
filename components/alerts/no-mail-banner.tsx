import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { TextLink } from '@/components/ui/text-link';
import type { Actor } from '@/lib/access/actor';
import { maySeeOutbox } from '@/lib/notifications/list-outbox';

export async function NoMailBanner({ actor }: { actor: Actor }): Promise<ReactNode> {
  return (
    <div className="border-b bg-warning-soft text-sm print:hidden">
      <p className="mx-auto flex max-w-7xl gap-2 px-4 py-2.5 sm:px-6 lg:px-8">
        <TriangleAlert className="mt-0.5 text-warning" />
        <span>
          <strong className="font-semibold">Alerts are not being emailed.</strong> No mail server is set, so a
          client may miss a cutoff.{' '}
          {(await maySeeOutbox(actor)) ? (
            <TextLink href="/outbox">See the outbox</TextLink>
          ) : (
            'Tell a bank admin.'
          )}
        </span>
      </p>
    </div>
  );
}
