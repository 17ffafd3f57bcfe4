import type { ReactNode } from 'react';
import { ClientName } from '@/components/accounts/client-name';
import { Card } from '@/components/ui/card';
import { StatusBadge } from '@/components/ui/status-badge';
import type { AccountBlocks } from '@/lib/ach/rules/report-blocks';
import { describeAccount } from '@/lib/clients/account-label';
import { BlockEveryDebitButton } from './rule-buttons';
import { RulesInForce } from './rules-in-force';

function describeStanding({ achService, defaultDecision, rules }: AccountBlocks): string {
  if (!achService) return 'Every ACH entry posts unscreened until the bank turns the service on.';
  const outcome = defaultDecision === 'pay' ? 'paid, unless it is a duplicate check' : 'returned';
  const byDefault = `An exception that nobody decides is ${outcome}.`;
  return rules.length > 0 ? byDefault : `No rule is in force, so each debit is an exception. ${byDefault}`;
}

export function AccountBlocksCard({
  blocks,
  mayKeep,
}: {
  blocks: AccountBlocks;
  mayKeep: boolean;
}): ReactNode {
  const { account, accountNickname, achService, defaultDecision, blocksEveryDebit, rules } = blocks;
  const name = describeAccount({ nickname: accountNickname, number: account });
  return (
    <Card
      flush
      className={rules.length === 0 ? '[&>header]:border-b-0' : undefined}
      title={
        <>
          {name}
          <ClientName of={{ clientName: blocks.clientName }} />
        </>
      }
      description={describeStanding(blocks)}
      actions={
        <>
          <StatusBadge tone={achService ? 'success' : 'warning'}>
            ACH service is {achService ? 'on' : 'off'}
          </StatusBadge>
          {blocksEveryDebit && achService && <StatusBadge tone="danger">Every debit is blocked</StatusBadge>}
          {mayKeep && !blocksEveryDebit && (
            <BlockEveryDebitButton {...{ account, accountNickname, achService, defaultDecision }} />
          )}
        </>
      }
    >
      {rules.length > 0 && <RulesInForce accountName={name} rules={rules} />}
    </Card>
  );
}
