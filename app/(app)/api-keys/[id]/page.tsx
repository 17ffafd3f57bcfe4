import type { Metadata } from 'next';
import { RevokeKeyButton } from '@/components/api-keys/revoke-key-button';
import { HistoryLink } from '@/components/audit/history-link';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { Instant } from '@/components/ui/instant';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { TextLink } from '@/components/ui/text-link';
import { AccessBadge } from '@/components/users/access-badge';
import { LastUse, Rights, RoleAndClient } from '@/components/users/holder-cells';
import { hasDuty } from '@/lib/access/authorize';
import { getApiKey } from '@/lib/users/get-api-key';
import { dutyToManage } from '@/lib/users/sides';
import { THE_BANK } from '@/lib/users/vocabulary';

export const metadata: Metadata = { title: 'API key' };

export default signedInPage(async ({ actor, id }) => {
  const key = await getApiKey(actor, id);
  const mayRevoke = key.status !== 'revoked' && hasDuty(actor, dutyToManage(key.clientId));
  const maker = key.makerId && (
    <>
      <TextLink href={`/users/${key.makerId}`}>{key.makerName}</TextLink>
      <span className="block text-sm text-muted">
        The key loses what they lose, and its work counts as theirs.
      </span>
    </>
  );

  return (
    <>
      <PageHeader
        back={
          key.sshFingerprint
            ? { href: `/sftp?clientId=${key.clientId ?? THE_BANK}`, label: 'SFTP' }
            : { href: '/api-keys', label: 'API keys' }
        }
        title={key.name}
        badge={<AccessBadge status={key.status} />}
        description={key.sshFingerprint ? 'An SSH key, for SFTP alone.' : `Begins with ${key.prefix}…`}
        actions={
          <>
            <HistoryLink actor={actor} subjectType="api_key" subjectId={key.id} />
            {mayRevoke && <RevokeKeyButton id={key.id} name={key.name} />}
          </>
        }
      />
      {key.revokedAt && (
        <Notice title={key.revokedNote}>
          It stopped working on <Instant at={key.revokedAt} />.
        </Notice>
      )}
      <div className="grid items-start gap-5 lg:grid-cols-2">
        <Card title="Entitlements" description="To change them, create a new key and revoke this one.">
          <Rights of={key} />
        </Card>
        <Card title="Record">
          <DescriptionList
            items={[
              ...(key.sshFingerprint ? [{ label: 'Fingerprint', value: key.sshFingerprint }] : []),
              { label: 'Acts as', value: <RoleAndClient of={key} /> },
              { label: 'Last use', value: <LastUse at={key.lastUsedAt} /> },
              { label: 'Expires', value: key.expiresAt ? <Instant at={key.expiresAt} /> : 'Never' },
              { label: 'Created', value: <Instant at={key.createdAt} /> },
              { label: 'Created by', value: key.createdBy },
              { label: 'Tied to', value: maker ?? 'Nobody' },
            ]}
          />
        </Card>
      </div>
    </>
  );
});
