import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import type { AccountView } from '@/lib/clients/account-view';
import { CHECK_SERVICE_LABELS, DEFAULT_LABELS } from '@/lib/clients/vocabulary';
import { formatDate } from '@/lib/core/dates';
import { formatClockTime } from '@/lib/core/format-clock-time';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';

function describeCheckService({ checkService, payeeStartDate, reverseThresholdCents }: AccountView): string {
  const label = CHECK_SERVICE_LABELS[checkService];
  if (checkService === 'payee' && payeeStartDate)
    return `${label}, for checks issued from ${formatDate(payeeStartDate)}`;
  if (checkService === 'reverse' && reverseThresholdCents > 0)
    return `${label}, for checks from ${formatDollars(reverseThresholdCents)}`;
  return label;
}

export function AccountSettingsCards({ account }: { account: AccountView }): ReactNode {
  const { reviewAmountCents } = account;
  return (
    <div className="grid grid-cols-1 items-start gap-5 md:grid-cols-2">
      <Card title="Account and services">
        <DescriptionList
          items={[
            { label: 'Account number', value: account.number },
            { label: 'Account ID', value: account.code },
            { label: 'Check service', value: describeCheckService(account) },
            { label: 'Teller verification', value: account.tellerService ? 'On' : 'Off' },
            { label: 'ACH positive pay', value: account.achService ? 'On' : 'Off' },
          ]}
        />
      </Card>
      <Card
        title="Exceptions"
        description="A duplicate that nobody decides is returned, whatever the default."
      >
        <DescriptionList
          items={[
            { label: 'Cutoff', value: `${formatClockTime(account.cutoffTime)}, the bank's time` },
            { label: 'Default for checks', value: DEFAULT_LABELS[account.defaultDecision] },
            { label: 'Default for ACH', value: DEFAULT_LABELS[account.achDefaultDecision] },
            { label: 'Stale after', value: countOf(account.staleAfterDays, 'day') },
            {
              label: 'Review amount',
              value: reviewAmountCents === null ? 'None' : formatDollars(reviewAmountCents),
            },
          ]}
        />
      </Card>
    </div>
  );
}
