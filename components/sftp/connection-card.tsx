import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { Notice } from '@/components/ui/notice';
import type { Connection } from '@/lib/mailboxes/get-connection';

function algorithmOf(type: string): string {
  return type.startsWith('ecdsa') ? 'ECDSA' : 'Ed25519';
}

function Exact({ children }: { children: ReactNode }): ReactNode {
  return <code className="text-sm select-all">{children}</code>;
}

export function ConnectionCard({ address, userName, hostKeys }: Connection): ReactNode {
  if (!address) {
    return (
      <Notice tone="warning" title="SFTP is not turned on">
        Keys and folders can be set up now. They work once the bank has turned it on, with the setting
        SFTP_PORT.
      </Notice>
    );
  }
  return (
    <Card
      title="Connection"
      description="On the first connection, check that a host key shown here is the one offered."
    >
      <DescriptionList
        items={[
          { label: 'Host', value: <Exact>{address.host}</Exact> },
          { label: 'Port', value: <Exact>{address.port}</Exact> },
          {
            label: 'User name',
            value: userName ? <Exact>{userName}</Exact> : 'Given with the first key or folder',
          },
          ...hostKeys.map(({ type, fingerprint }) => ({
            label: `${algorithmOf(type)} host key`,
            value: <Exact>{fingerprint}</Exact>,
          })),
        ]}
      />
    </Card>
  );
}
