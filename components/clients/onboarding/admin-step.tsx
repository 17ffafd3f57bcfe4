import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { TextLink } from '@/components/ui/text-link';
import { InviteUserButton } from '@/components/users/invite-user-dialog';
import type { Actor } from '@/lib/access/actor';
import type { ClientView } from '@/lib/clients/client-view';
import { listUsers } from '@/lib/users/list-users';

export async function AdminStep({ actor, client }: { actor: Actor; client: ClientView }): Promise<ReactNode> {
  const { data } = await listUsers(actor, { clientId: client.id, role: 'client_admin' });
  const admins = data.filter(({ disabledAt }) => disabledAt === null);
  return (
    <Card title="First admin">
      <div className="grid grid-cols-1 gap-4">
        <p className="text-pretty text-muted">
          A client's admin invites its other people, and says what each may do.
          {client.approvalKinds.length > 0 && ' Dual approval is on, so a second person will be needed.'}
        </p>
        {admins.length > 0 && (
          <DescriptionList
            items={admins.map(({ name, email, accepted }) => ({
              label: name,
              value: `${email}, ${accepted ? 'active' : 'invited'}`,
            }))}
          />
        )}
        <div className="flex flex-wrap items-center gap-4">
          {/* It stays after the first invitation, since its dialog is still showing the link. */}
          <InviteUserButton clientId={client.id} role="client_admin" label="Invite an admin" />
          {admins.length > 0 && <TextLink href={`/users?clientId=${client.id}`}>All of its users</TextLink>}
        </div>
      </div>
    </Card>
  );
}
