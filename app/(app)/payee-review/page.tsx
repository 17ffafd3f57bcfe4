import type { Metadata } from 'next';
import { signedInPage } from '@/components/page/signed-in-page';
import { ReviewCard } from '@/components/payee/review-card';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { hasDuty } from '@/lib/access/authorize';
import { getBank } from '@/lib/bank/get-bank';
import { countOf } from '@/lib/core/text';
import { countPayeeReviews, listPayeeReviews } from '@/lib/payee/review-payees';

export const metadata: Metadata = { title: 'Payee review' };

/** Each one reviewed makes room for the next. */
const SHOWN = 10;

export default signedInPage(async ({ actor }) => {
  const [{ data }, count, bank] = await Promise.all([
    listPayeeReviews(actor, { limit: SHOWN }),
    countPayeeReviews(actor),
    getBank(),
  ]);
  const waiting = count > 0 ? `${countOf(count, 'check waits', 'checks wait')}. ` : '';
  return (
    <>
      <PageHeader
        title="Payee review"
        description={`${waiting}Clear a false alarm, so that its client never sees it. What you do not reach goes to the client in time.`}
      />
      {data.map((review) => (
        <ReviewCard key={review.id} review={review} mayReview={hasDuty(actor, 'load_presentment')} />
      ))}
      {count === 0 && (
        <Card>
          <EmptyState kind="all-done" title="No payee is waiting">
            {!bank.reviewsPayees &&
              'Payee exceptions go straight to clients. A bank admin can change that in the file settings.'}
          </EmptyState>
        </Card>
      )}
    </>
  );
});
