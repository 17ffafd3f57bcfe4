import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AccountName } from '@/components/accounts/account-name';
import { ClientName } from '@/components/accounts/client-name';
import { RuleButtons } from '@/components/ach/rules/rule-buttons';
import { RuleStateBadge, RuleUse } from '@/components/ach/rules/rule-columns';
import { ReviewInPlace } from '@/components/approvals/review-buttons';
import { HistoryLink } from '@/components/audit/history-link';
import { signedInPage } from '@/components/page/signed-in-page';
import { Amount } from '@/components/ui/amount';
import { Card } from '@/components/ui/card';
import { DateText } from '@/components/ui/date-text';
import { DescriptionList } from '@/components/ui/description-list';
import { Instant } from '@/components/ui/instant';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { may } from '@/lib/access/authorize';
import { describeRule } from '@/lib/ach/rules/describe-rule';
import { getAchRule } from '@/lib/ach/rules/get-rule';
import type { RuleContent } from '@/lib/ach/rules/rule-content';
import { pendingApprovalOf } from '@/lib/approvals/get-approval';
import { formatCount } from '@/lib/core/text';

export const metadata: Metadata = { title: 'ACH rule' };

function Terms({ rule }: { rule: RuleContent }): ReactNode {
  const { maxAmountCents, maxCount, countPeriod } = rule;
  const allows = rule.action === 'allow';
  return (
    <DescriptionList
      items={[
        { label: 'Company ID', value: rule.companyId ?? 'Any originator' },
        { label: 'Name', value: rule.companyName },
        { label: 'SEC code', value: rule.secCode ?? 'Any code' },
        {
          label: allows ? 'Maximum amount' : 'Only above',
          value: maxAmountCents === null ? 'Any amount' : <Amount cents={maxAmountCents} />,
        },
        {
          label: allows ? 'Most debits' : 'Only after',
          value: maxCount && countPeriod && `${formatCount(maxCount)} in a calendar ${countPeriod}`,
        },
        { label: 'First day', value: <DateText date={rule.startDate} /> },
        { label: 'Last day', value: <DateText date={rule.endDate} /> },
        { label: 'Notes', value: rule.notes },
      ]}
    />
  );
}

export default signedInPage(async ({ actor, id }) => {
  const rule = await getAchRule(actor, id);
  const { waiting, state } = rule;
  const approval = waiting && (await pendingApprovalOf(actor, rule.id));
  const isNew = state === 'awaiting_approval';
  const asked = isNew ? 'add' : waiting?.after ? 'change' : 'end';

  return (
    <>
      <PageHeader
        back={{ href: '/ach/rules', label: 'ACH rules' }}
        title={rule.companyName ?? rule.companyId ?? 'Any originator'}
        badge={<RuleStateBadge state={state} achService={rule.achService} />}
        description={`${rule.description}.`}
        actions={
          <>
            <HistoryLink actor={actor} subjectType="ach_rule" subjectId={rule.id} />
            {state !== 'ended' && may(actor, 'keep_ach_rules', rule.accountId) && <RuleButtons rule={rule} />}
          </>
        }
      />
      {waiting && (
        <Notice
          tone="warning"
          title={`${waiting.requestedBy} asks to ${asked} this rule`}
          action={
            approval?.mayReview && approval.id === waiting.approvalId && <ReviewInPlace approval={approval} />
          }
        >
          {!isNew && waiting.after && `It would say: ${describeRule(waiting.after)}. `}
          {isNew ? 'It has no effect' : 'It stays as it is'} until a second person approves.
        </Notice>
      )}
      {!rule.achService && state !== 'ended' && (
        <Notice tone="warning">
          This account’s ACH service is off. The rule screens nothing until the bank turns it on.
        </Notice>
      )}
      <div className="grid items-start gap-5 lg:grid-cols-2">
        <Card title="Terms">
          <Terms rule={rule} />
        </Card>
        <Card title="Record">
          <DescriptionList
            items={[
              {
                label: 'Account',
                value: (
                  <>
                    <AccountName of={rule} />
                    <ClientName of={rule} />
                  </>
                ),
              },
              { label: 'Used', value: <RuleUse rule={rule} /> },
              { label: 'Added by', value: rule.createdBy },
              { label: 'Added', value: <Instant at={rule.createdAt} /> },
              { label: 'Ended', value: <Instant at={rule.endedAt} /> },
            ]}
          />
        </Card>
      </div>
    </>
  );
});
