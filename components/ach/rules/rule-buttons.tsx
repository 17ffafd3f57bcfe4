'use client';

import { Ban, Pencil, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import type { AccountBlocks } from '@/lib/ach/rules/report-blocks';
import type { AchRuleView } from '@/lib/ach/rules/rule-view';
import { describeAccount } from '@/lib/clients/account-label';
import type { AccountChoice } from '@/lib/clients/account-choices';
import { AddRuleDialog, EditRuleDialog, EndRuleDialog } from './rule-dialogs';

export function AddRuleButton(props: { accounts: readonly AccountChoice[]; accountId?: string }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" icon={<Plus />} onClick={() => setOpen(true)}>
        Add a rule
      </Button>
      {open && <AddRuleDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

export function RuleButtons({ rule }: { rule: AchRuleView }): ReactNode {
  const [open, setOpen] = useState<'edit' | 'end' | null>(null);
  return (
    <>
      <Button icon={<Pencil />} onClick={() => setOpen('edit')}>
        Edit
      </Button>
      <Button icon={<Ban />} onClick={() => setOpen('end')}>
        End
      </Button>
      {open === 'edit' && <EditRuleDialog rule={rule} onClose={() => setOpen(null)} />}
      {open === 'end' && <EndRuleDialog rule={rule} onClose={() => setOpen(null)} />}
    </>
  );
}

type BlockedAccount = Pick<AccountBlocks, 'account' | 'accountNickname' | 'achService' | 'defaultDecision'>;

export function BlockEveryDebitButton({
  account,
  accountNickname,
  achService,
  defaultDecision,
}: BlockedAccount): ReactNode {
  const [open, setOpen] = useState(false);
  const name = describeAccount({ nickname: accountNickname, number: account });
  return (
    <>
      <Button
        size="sm"
        icon={<Ban />}
        aria-label={`Block every debit on ${name}`}
        onClick={() => setOpen(true)}
      >
        Block every debit
      </Button>
      {open && (
        <ChangeDialog
          title={`Block every ACH debit on ${name}?`}
          description="Each will become an exception: those that your rules allow too, and checks converted to ACH. Credits still post."
          confirmLabel="Block every debit"
          variant="danger"
          call={() => callApi('POST', '/ach-rules', { account, action: 'block' })}
          done={achService ? `Every ACH debit on ${name} is blocked.` : 'The block was added.'}
          onClose={() => setOpen(false)}
        >
          {!achService && (
            <Notice tone="warning">
              Nothing is blocked until the bank turns on this account’s ACH service.
            </Notice>
          )}
          {defaultDecision === 'pay' && (
            <Notice tone="warning">
              This account pays by default, so return each blocked debit before its cutoff.
            </Notice>
          )}
        </ChangeDialog>
      )}
    </>
  );
}
