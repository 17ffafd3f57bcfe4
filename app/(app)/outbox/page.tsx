import type { Metadata } from 'next';
import { MAIL_STATE_LABELS } from '@/components/alerts/mail-state-badge';
import { OutboxNotice } from '@/components/alerts/outbox-notice';
import { OutboxTable } from '@/components/alerts/outbox-table';
import { hrefWith } from '@/components/page/href-with';
import { NoMatch } from '@/components/page/no-match';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import { listOutbox, outboxFilterSchema, tallyOutbox } from '@/lib/notifications/list-outbox';

export const metadata: Metadata = { title: 'Outbox' };

/** The states that may need someone's attention. */
const TABS = ['queued', 'failed', 'expired'] as const;

export default signedInPage(async ({ actor, search }) => {
  const filters = readFilters(outboxFilterSchema, search);
  const list = await loadList(actor, filters, listOutbox, tallyOutbox);
  const tabs = await Promise.all(
    TABS.map(async (state) => ({
      href: hrefWith('/outbox', {}, { state }),
      label: MAIL_STATE_LABELS[state],
      current: state === search.state,
      ...(await tallyOutbox(actor, { state })),
    })),
  );
  const empty = filters.narrowed ? (
    <NoMatch noun="emails" filters={filters} resetHref="/outbox" />
  ) : (
    <EmptyState kind="nothing-yet" title="No email yet">
      Every alert that goes by email will be listed here.
    </EmptyState>
  );

  return (
    <>
      <PageHeader title="Outbox" description="Alert emails, and what became of each." />
      <OutboxNotice />
      <Tabs
        label="Which emails"
        tabs={[{ href: '/outbox', label: 'All', current: !filters.narrowed }, ...tabs]}
      />
      <Card flush>
        <OutboxTable {...list} empty={empty} />
      </Card>
    </>
  );
});
