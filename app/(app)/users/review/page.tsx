import { Download } from 'lucide-react';
import type { Metadata } from 'next';
import { PrintButton } from '@/components/ui/print-button';
import { apiUrl } from '@/components/api/call-api';
import { FilterBar } from '@/components/data-table/filter-bar';
import { hrefWith } from '@/components/page/href-with';
import { signedInPage } from '@/components/page/signed-in-page';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { ReviewTable } from '@/components/users/review-table';
import { SideFilter } from '@/components/users/side-choices';
import { bankToday } from '@/lib/bank/bank-today';
import { formatDate } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import { countOf, formatCount } from '@/lib/core/text';
import { reviewAccess, type SideReview } from '@/lib/users/review-access';

export const metadata: Metadata = { title: 'Access review' };

function summarize({ users, apiKeys }: SideReview): string {
  const dormant = [...users, ...apiKeys].filter((holder) => holder.dormant).length;
  return `${countOf(users.length, 'user')} · ${countOf(apiKeys.length, 'API key')} · ${formatCount(dormant)} dormant`;
}

export default signedInPage(async ({ actor, search }) => {
  const { clientId, cursor } = search;
  const [{ data, previousCursor, nextCursor }, today] = await Promise.all([
    reviewAccess(actor, { clientId, cursor, limit: LIMITS.accessReviewClients }),
    bankToday(),
  ]);
  const pageAt = (at: string): string => hrefWith('/users/review', search, { cursor: at });

  return (
    <>
      <PageHeader
        back={{ href: hrefWith('/users', {}, { clientId }), label: 'Users' }}
        title="Access review"
        description={`Who can do what on ${formatDate(today)}. Access unused for over ${LIMITS.dormantDays} days is dormant.`}
        actions={
          <>
            <PrintButton />
            <ButtonLink
              href={apiUrl('/reports/access-review.csv', { clientId })}
              download
              icon={<Download />}
            >
              Download as CSV
            </ButtonLink>
          </>
        }
      />
      {actor.clientId === null && (
        <div className="print:hidden">
          <FilterBar submitLabel="Show">
            <SideFilter actor={actor} listed={clientId} />
          </FilterBar>
        </div>
      )}
      {data.map((side) => {
        const name = side.clientName ?? 'The bank itself';
        return (
          <Card key={side.clientId} flush title={name} description={summarize(side)}>
            <ReviewTable side={side} caption={`Users and keys: ${name}`} />
          </Card>
        );
      })}
      {data.length === 0 && (
        <Card>
          <EmptyState kind="nothing-yet" title="No clients yet" />
        </Card>
      )}
      {(previousCursor ?? nextCursor) && (
        <nav aria-label="Clients: pages" className="flex justify-end gap-2">
          {previousCursor && <ButtonLink href={pageAt(previousCursor)}>Previous clients</ButtonLink>}
          {nextCursor && <ButtonLink href={pageAt(nextCursor)}>Next clients</ButtonLink>}
        </nav>
      )}
    </>
  );
});
