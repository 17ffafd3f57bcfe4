import type { Metadata } from 'next';
import { AccountName } from '@/components/accounts/account-name';
import { HistoryLink } from '@/components/audit/history-link';
import { CheckActions } from '@/components/checks/check-actions';
import { CheckStatusBadge } from '@/components/checks/check-status-badge';
import { CheckTimeline } from '@/components/checks/check-timeline';
import { signedInPage } from '@/components/page/signed-in-page';
import { Amount } from '@/components/ui/amount';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DateText } from '@/components/ui/date-text';
import { DescriptionList } from '@/components/ui/description-list';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { may } from '@/lib/access/authorize';
import { getCheckLife } from '@/lib/checks/life/get-check-life';

export const metadata: Metadata = { title: 'Check' };

export default signedInPage(async ({ actor, id }) => {
  const { check, events, waiting } = await getCheckLife(actor, id);
  const { accountId, status } = check;

  return (
    <>
      <PageHeader
        title={`Check ${check.serial}`}
        badge={status ? <CheckStatusBadge status={status} /> : <Badge>Not in the register</Badge>}
        description={actor.clientId === null && check.clientName}
        back={{ href: '/checks', label: 'Check search' }}
        actions={
          <>
            <HistoryLink actor={actor} subjectType="check" subjectId={check.id} />
            <CheckActions
              check={check}
              mayEdit={may(actor, 'add', accountId)}
              mayVoid={may(actor, 'void', accountId)}
            />
          </>
        }
      />
      {waiting && (
        <Notice
          tone="warning"
          title={`A change by ${waiting.requestedBy} is waiting for approval`}
          action={
            may(actor, 'approve', accountId) && <ButtonLink href="/approvals">Open approvals</ButtonLink>
          }
        >
          {waiting.summary}
        </Notice>
      )}
      <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]">
        <Card title="Details">
          <DescriptionList
            items={[
              { label: 'Account', value: <AccountName of={check} /> },
              {
                label: 'Amount',
                value: status && <Amount cents={check.amountCents} className="font-semibold" />,
              },
              { label: 'Payee', value: check.payee },
              { label: 'Issued', value: <DateText date={check.issueDate} /> },
              { label: 'Paid', value: <DateText date={check.paidDate} /> },
              { label: 'Notes', value: check.notes },
            ]}
          />
        </Card>
        <Card title="History">
          <CheckTimeline events={events} />
        </Card>
      </div>
    </>
  );
});
