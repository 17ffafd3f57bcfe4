import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { Instant } from '@/components/ui/instant';
import { TextLink } from '@/components/ui/text-link';
import type { Actor } from '@/lib/access/actor';
import type { Onboarding } from '@/lib/clients/onboarding/get-onboarding';
import { countOf } from '@/lib/core/text';
import { countMappings, listMappings } from '@/lib/mappings/list-mappings';

const MAPPINGS_NAMED = 5;

interface FilesAndAccessCardProps {
  actor: Actor;
  clientId: string;
  onboarding: Onboarding;
}

export async function FilesAndAccessCard({
  actor,
  clientId,
  onboarding,
}: FilesAndAccessCardProps): Promise<ReactNode> {
  const filter = { clientId, limit: MAPPINGS_NAMED };
  const [mappings, { count }] = await Promise.all([
    listMappings(actor, filter),
    countMappings(actor, filter),
  ]);
  const names = mappings.data.map(({ name }) => name).join(', ');
  const link = (path: string, label: string): ReactNode => (
    <TextLink href={`${path}?clientId=${clientId}`}>{label}</TextLink>
  );
  const { fileFormat, trialPassedAt, userCount } = onboarding;

  return (
    <Card title="Files and access">
      <DescriptionList
        items={[
          ...(fileFormat ? [{ label: 'File format', value: fileFormat.name }] : []),
          ...(trialPassedAt ? [{ label: 'Trial passed', value: <Instant at={trialPassedAt} /> }] : []),
          {
            label: 'Mappings',
            value:
              count === 0
                ? 'Built-in layouts only'
                : link('/mappings', count > MAPPINGS_NAMED ? countOf(count, 'mapping') : names),
          },
          { label: 'People', value: link('/users', countOf(userCount, 'user')) },
          { label: 'Programs', value: link('/api-keys', 'API keys') },
          { label: 'File transfer', value: link('/sftp', 'SFTP') },
        ]}
      />
    </Card>
  );
}
