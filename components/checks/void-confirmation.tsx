'use client';

import { Ban } from 'lucide-react';
import type { ReactNode } from 'react';
import { AccountName } from '@/components/accounts/account-name';
import { callApi } from '@/components/api/call-api';
import { useChange } from '@/components/api/use-change';
import { Amount } from '@/components/ui/amount';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DateText } from '@/components/ui/date-text';
import { DescriptionList } from '@/components/ui/description-list';
import { Notice } from '@/components/ui/notice';
import { useToast } from '@/components/ui/toaster';
import type { CheckStatus } from '@/lib/checks/check-status';
import type { CheckView } from '@/lib/checks/check-view';
import { formatDollars } from '@/lib/core/money';
import { CheckStatusBadge } from './check-status-badge';

const WHY_NOT: Record<Exclude<CheckStatus, 'issued'>, string> = {
  void: 'This check is void. If it is ever presented, it becomes an exception.',
  stopped: 'This check is already stopped. If it is ever presented, it becomes an exception.',
  paid: 'This check has been paid, so it cannot be voided.',
  exception: 'This check has been presented and is an exception. Decide it there.',
};

export function VoidConfirmation({ check }: { check: CheckView }): ReactNode {
  const toast = useToast();
  const change = useChange();

  function voidCheck(): void {
    change.make(
      () => callApi('POST', `/checks/${check.id}/void`),
      () => toast(`Check ${check.serial} was voided.`),
    );
  }

  return (
    <Card title={`Check ${check.serial}`} actions={<CheckStatusBadge status={check.status} />}>
      <div className="grid gap-4">
        <DescriptionList
          items={[
            { label: 'Account', value: <AccountName of={check} /> },
            { label: 'Payee', value: check.payee },
            { label: 'Amount', value: <Amount cents={check.amountCents} /> },
            { label: 'Issued', value: <DateText date={check.issueDate} /> },
          ]}
        />
        {change.failure && <Notice tone="danger">{change.failure.message}</Notice>}
        {check.status === 'issued' ? (
          <Button
            variant="danger"
            icon={<Ban />}
            pending={change.pending}
            onClick={voidCheck}
            className="justify-self-start"
          >
            Void check {check.serial}, {formatDollars(check.amountCents)}
          </Button>
        ) : (
          <Notice tone="neutral">{WHY_NOT[check.status]}</Notice>
        )}
      </div>
    </Card>
  );
}
