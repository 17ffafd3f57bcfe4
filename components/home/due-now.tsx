import { ArrowRight, CheckCheck, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { DeskStats } from '@/components/exceptions/desk-stats';
import { Amount } from '@/components/ui/amount';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Instant } from '@/components/ui/instant';
import type { Actor } from '@/lib/access/actor';
import { countOf } from '@/lib/core/text';
import { summarizeDesk } from '@/lib/exceptions/get-desk';

/** What needs doing now, and by when. */
export async function DueNow({ actor }: { actor: Actor }): Promise<ReactNode> {
  const summary = await summarizeDesk(actor);
  const { undecided, toPay, toReturn, nextDeadline } = summary;
  const waiting = undecided.count > 0 && nextDeadline !== null;
  const deskInUse = undecided.count + toPay.count + toReturn.count > 0;

  return (
    <>
      <Card>
        <div className="flex flex-wrap items-center gap-4 sm:p-2">
          <span
            className={`rounded-full p-3 ${waiting ? 'bg-warning-soft text-warning' : 'bg-success-soft text-success'}`}
          >
            {waiting ? <TriangleAlert className="size-5" /> : <CheckCheck className="size-5" />}
          </span>
          <div className="grow basis-56">
            <h2 className="text-lg font-semibold">
              {waiting
                ? `${countOf(undecided.count, 'exception needs', 'exceptions need')} a decision`
                : 'Nothing needs a decision'}
            </h2>
            <p className="text-muted">
              {waiting ? (
                <>
                  <Amount cents={undecided.totalCents} /> in all. Decide by{' '}
                  <Instant at={nextDeadline} format="deadline" />.
                </>
              ) : (
                'A check that you did not issue, or a debit that you did not allow, will appear here.'
              )}
            </p>
          </div>
          {deskInUse && (
            <ButtonLink href="/exceptions" variant={waiting ? 'primary' : 'secondary'}>
              {waiting ? 'Review exceptions' : 'See decisions'} <ArrowRight />
            </ButtonLink>
          )}
        </div>
      </Card>
      {deskInUse && <DeskStats summary={summary} />}
    </>
  );
}
