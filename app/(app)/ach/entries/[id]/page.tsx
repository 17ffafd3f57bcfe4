import type { Metadata } from 'next';
import { Addenda } from '@/components/ach/entries/addenda';
import { EntryFields } from '@/components/ach/entries/entry-fields';
import { EntryStatusBadge } from '@/components/ach/entries/entry-status-badge';
import { Screening } from '@/components/ach/entries/screening';
import { HistoryLink } from '@/components/audit/history-link';
import { hrefWith } from '@/components/page/href-with';
import { signedInPage } from '@/components/page/signed-in-page';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { getAchEntry } from '@/lib/ach/entries/get-entry';

export const metadata: Metadata = { title: 'ACH entry' };

export default signedInPage(async ({ actor, id }) => {
  const entry = await getAchEntry(actor, id);
  const { accountId, companyId, exceptionId, status } = entry;

  return (
    <>
      <PageHeader
        title={entry.companyName || 'Unnamed originator'}
        badge={<EntryStatusBadge status={status} />}
        description={actor.clientId === null && entry.clientName}
        back={{ href: '/ach/entries', label: 'ACH transaction search' }}
        actions={
          <>
            <HistoryLink actor={actor} subjectType="item" subjectId={entry.id} />
            {companyId !== '' && (
              <ButtonLink href={hrefWith('/ach/entries', {}, { accountId, companyId })}>
                All from this originator
              </ButtonLink>
            )}
            {exceptionId !== null && (
              <ButtonLink
                href={`/exceptions/${exceptionId}`}
                variant={status === 'awaiting_decision' ? 'primary' : 'secondary'}
              >
                Open the exception
              </ButtonLink>
            )}
          </>
        }
      />
      <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]">
        <Card title="Details">
          <EntryFields entry={entry} />
        </Card>
        <div className="space-y-5">
          <Card title="Screening">
            <Screening entry={entry} />
          </Card>
          <Card title="Addenda">
            <Addenda entry={entry} />
          </Card>
        </div>
      </div>
    </>
  );
});
