import type { Metadata } from 'next';
import { HistoryLink } from '@/components/audit/history-link';
import { EditAccountButton } from '@/components/clients/account-dialogs';
import { AccountSettingsCards } from '@/components/clients/account-settings-cards';
import { CloseButton, ReopenButton } from '@/components/clients/closure-buttons';
import { StateBadge } from '@/components/clients/state-badge';
import { signedInPage } from '@/components/page/signed-in-page';
import { Instant } from '@/components/ui/instant';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { TextLink } from '@/components/ui/text-link';
import { hasDuty } from '@/lib/access/authorize';
import { describeAccount } from '@/lib/clients/account-label';
import { getAccount } from '@/lib/clients/get-account';

export const metadata: Metadata = { title: 'Account' };

const HISTORY = {
  '/checks': 'Checks',
  '/exceptions/history': 'Past exceptions',
  '/ach/entries': 'ACH entries',
};

export default signedInPage(async ({ actor, id }) => {
  const account = await getAccount(actor, id);
  const manages = hasDuty(actor, 'manage_clients');
  const closure = { kind: 'account', id: account.id, name: describeAccount(account) } as const;

  return (
    <>
      <PageHeader
        title={describeAccount(account)}
        badge={<StateBadge of={account} />}
        back={{ href: `/clients/${account.clientId}`, label: account.clientName }}
        actions={
          <>
            <HistoryLink actor={actor} subjectType="account" subjectId={account.id} />
            {manages && !account.closedAt && <EditAccountButton account={account} />}
            {manages && (account.closedAt ? <ReopenButton {...closure} /> : <CloseButton {...closure} />)}
          </>
        }
      />
      {account.closedAt && (
        <Notice tone="warning">
          Closed on <Instant at={account.closedAt} format="date" />. Items presented since then are not
          checked.
        </Notice>
      )}
      <AccountSettingsCards account={account} />
      <nav aria-label="This account's history" className="flex flex-wrap gap-x-6 gap-y-2">
        {Object.entries(HISTORY).map(([path, label]) => (
          <TextLink key={path} href={`${path}?accountId=${account.id}`}>
            {label}
          </TextLink>
        ))}
      </nav>
    </>
  );
});
