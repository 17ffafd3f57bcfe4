import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { KeyTable } from '@/components/api-keys/key-table';
import { HistoryLink } from '@/components/audit/history-link';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { Instant } from '@/components/ui/instant';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { AccessBadge } from '@/components/users/access-badge';
import { LastUse, Rights, RoleAndClient } from '@/components/users/holder-cells';
import { actionsOn } from '@/components/users/offered-actions';
import { UserActions } from '@/components/users/user-actions';
import { LIMITS } from '@/lib/core/limits';
import { getUser } from '@/lib/users/get-user';
import { listApiKeys } from '@/lib/users/list-api-keys';
import type { UserView } from '@/lib/users/user-view';

export const metadata: Metadata = { title: 'User' };

function SignInFacts({ user }: { user: UserView }): ReactNode {
  const facts = [
    { label: 'Role', value: <RoleAndClient of={user} /> },
    { label: 'Last sign-in', value: <LastUse at={user.lastSignInAt} /> },
    { label: 'Two-step sign-in', value: user.secondFactor ? 'On' : 'Off' },
    { label: 'Invited', value: <Instant at={user.createdAt} /> },
    { label: 'Locked until', value: user.lockedUntil && <Instant at={user.lockedUntil} /> },
    { label: 'Disabled', value: user.disabledAt && <Instant at={user.disabledAt} /> },
  ];
  return <DescriptionList items={facts.filter(({ value }) => value !== null)} />;
}

export default signedInPage(async ({ actor, id }) => {
  const user = await getUser(actor, id);
  const { data: keys } = await listApiKeys(actor, {
    makerId: user.id,
    status: 'active',
    limit: LIMITS.pageRows,
  });
  const offered = actionsOn(actor, user);
  const subject = { user, keyNames: keys.map(({ name }) => name) };

  return (
    <>
      <PageHeader
        back={{ href: '/users', label: 'Users' }}
        title={user.name}
        badge={<AccessBadge status={user.status} />}
        description={user.email}
        actions={
          <>
            <HistoryLink actor={actor} subjectType="user" subjectId={user.id} />
            <UserActions {...subject} offered={offered.record} />
          </>
        }
      />
      {offered.outranked && (
        <Notice title={`${user.name} holds rights that you do not`}>
          You can disable them, and change the rights that you hold too. For anything else, ask the bank.
        </Notice>
      )}
      <div className="grid items-start gap-5 lg:grid-cols-2">
        <Card title="Entitlements" actions={<UserActions {...subject} size="sm" offered={offered.rights} />}>
          <Rights of={user} />
        </Card>
        <Card title="Sign-in" actions={<UserActions {...subject} size="sm" offered={offered.signIn} />}>
          <SignInFacts user={user} />
        </Card>
      </div>
      {keys.length > 0 && (
        <Card
          flush
          title="API keys that they made"
          description="Each loses any right that they lose, and is revoked if they are disabled."
        >
          <KeyTable data={keys} />
        </Card>
      )}
    </>
  );
});
