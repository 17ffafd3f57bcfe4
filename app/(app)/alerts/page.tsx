import { SlidersHorizontal } from 'lucide-react';
import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import { AlertList } from '@/components/alerts/alert-list';
import { MarkAllRead } from '@/components/alerts/mark-all-read';
import { hrefWith } from '@/components/page/href-with';
import { PAGE_ROWS } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import { countUnreadAlerts, listAlerts } from '@/lib/notifications/list-alerts';

export const metadata: Metadata = { title: 'Alerts' };

export default signedInPage(async ({ actor, search }) => {
  const unread = search.unread === 'true';
  const [page, latest, unreadCount] = await Promise.all([
    listAlerts(actor, { unread, cursor: search.cursor, limit: PAGE_ROWS }),
    listAlerts(actor, { unread: true, limit: 1 }),
    countUnreadAlerts(actor),
  ]);
  // Reading the last alerts of a later page empties it, while others may still be unread.
  if (page.data.length === 0 && search.cursor) redirect(hrefWith('/alerts', search, {}));

  const empty = unread ? (
    <EmptyState kind="all-done" title="You have read everything" />
  ) : (
    <EmptyState kind="nothing-yet" title="No alerts yet">
      You will hear here when something needs you, or a file is done.
    </EmptyState>
  );

  return (
    <>
      <PageHeader
        title="Alerts"
        description="What needs you, and what became of your files."
        actions={
          <>
            {latest.data[0] && <MarkAllRead throughId={latest.data[0].id} />}
            <ButtonLink href="/alerts/settings" icon={<SlidersHorizontal />}>
              Choose alerts
            </ButtonLink>
          </>
        }
      />
      <Tabs
        label="Which alerts"
        tabs={[
          { href: '/alerts', label: 'All', current: !unread },
          { href: '/alerts?unread=true', label: 'Unread', count: unreadCount, current: unread },
        ]}
      />
      <Card flush>{page.data.length > 0 ? <AlertList {...page} /> : empty}</Card>
    </>
  );
});
