'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { callApi } from '@/components/api/call-api';
import { Wizard } from '@/components/mappings/wizard/wizard';
import type { DraftView } from '@/lib/drafts/draft-view';
import { stepHref } from './stages';

/** The saved mapping becomes the client's format, and its sample goes on to the trial. */
export function MappingWizard({ clientId, draft }: { clientId: string; draft: DraftView | null }): ReactNode {
  const router = useRouter();

  async function adopt(mappingId: string, sampleId: string | undefined): Promise<void> {
    const { failure } = await callApi('PUT', `/clients/${clientId}/file-format`, { mappingId });
    router.push(failure ? stepHref(clientId, 'mapping') : stepHref(clientId, 'trial', { draft: sampleId }));
  }

  return (
    <Wizard
      draft={draft}
      clientId={clientId}
      isBanks={false}
      onSaved={(mappingId, sampleId) => void adopt(mappingId, sampleId)}
    />
  );
}
