'use client';

import type { ReactNode } from 'react';
import { AccountName } from '@/components/accounts/account-name';
import { callApi } from '@/components/api/call-api';
import { useChange } from '@/components/api/use-change';
import { Amount } from '@/components/ui/amount';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { firstClickOnly } from '@/components/ui/first-click-only';
import { Instant } from '@/components/ui/instant';
import { Notice } from '@/components/ui/notice';
import { useToast } from '@/components/ui/toaster';
import { itemName } from '@/lib/exceptions/vocabulary';
import type { PayeeReview } from '@/lib/payee/review-payees';
import { CheckImage } from './check-image';
import { MarkedPayee } from './marked-payee';

export function ReviewCard({ review, mayReview }: { review: PayeeReview; mayReview: boolean }): ReactNode {
  const toast = useToast();
  const { pending, failure, make } = useChange();
  const { id, issuedPayee: issued, readPayee: read, images } = review;
  const name = itemName(review);
  const give = (verdict: 'clear' | 'send', done: string) => (): void =>
    make(
      () => callApi('POST', `/payee-reviews/${id}/verdict`, { verdict }),
      () => toast(`${name} ${done}.`),
    );

  return (
    <Card
      title={name}
      description={
        <>
          {review.clientName} · <AccountName of={review} />
        </>
      }
      actions={<Amount cents={review.amountCents} className="font-semibold" />}
    >
      <div className="grid grid-cols-1 gap-5 lg:grid-cols-[3fr_2fr]">
        {images && <CheckImage images={images} />}
        <div className="grid grid-cols-1 content-start gap-4">
          <DescriptionList
            items={[
              {
                label: 'Issued to',
                value: issued && read ? <MarkedPayee issued={issued} read={read} side="issued" /> : issued,
              },
              {
                label: 'Read as',
                value: read ? <MarkedPayee issued={issued ?? read} read={read} side="read" /> : 'Unreadable',
              },
              { label: 'Goes to the client', value: <Instant at={review.dueAt} format="deadline" /> },
            ]}
          />
          {failure && <Notice tone="danger">{failure.message}</Notice>}
          {mayReview && (
            <div className="flex flex-wrap gap-2">
              <Button disabled={pending} onClick={firstClickOnly(give('clear', 'was paid'))}>
                Same payee: pay it
              </Button>
              <Button disabled={pending} onClick={firstClickOnly(give('send', 'was sent to the client'))}>
                Send to the client
              </Button>
            </div>
          )}
        </div>
      </div>
    </Card>
  );
}
