import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { holdOpenClient } from '@/lib/clients/hold-client';
import { conflict } from '@/lib/core/errors';
import { idSchema } from '@/lib/core/inputs';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { toDraftView } from '@/lib/drafts/draft-view';
import { findDraft } from '@/lib/drafts/get-draft';
import { draftSubmissionSchema } from '@/lib/drafts/submit-draft';
import { chooseFileFormat } from './choose-file-format';
import { getOnboarding, type Onboarding } from './get-onboarding';

export const acceptTrialSchema = z.strictObject({
  draftId: idSchema.describe('A draft whose latest trial, for this client, would not be rejected.'),
});

/** Records that one of the client's files has passed a trial, and keeps the format that read it. */
export function acceptTrial(
  actor: Actor,
  clientId: string,
  { draftId }: z.infer<typeof acceptTrialSchema>,
): Promise<Onboarding> {
  return transaction(async () => {
    const client = await holdOpenClient(actor, clientId);
    const draft = await findDraft(actor, draftId);
    const { trial } = toDraftView(draft);
    const file = trial && 'file' in trial ? trial.file : null;
    if (file?.clientId !== client.id || file.status === 'rejected')
      throw conflict('trial_not_passed', `This file has not passed a trial for ${client.name}.`);

    const { layout, mappingId } = draftSubmissionSchema.parse(draft.trialRequest);
    await chooseFileFormat(actor, client.id, { layout, mappingId });
    await db().client.update({ where: { id: client.id }, data: { trialPassedAt: await currentTime() } });
    const { itemCount, totalCents } = file;
    await recordAudit(actor, {
      action: 'client.trial_passed',
      subjectId: client.id,
      clientId: client.id,
      summary: `Tried “${draft.name}” without loading it: ${countOf(itemCount, 'item')}, ${formatDollars(totalCents)}`,
      after: { itemCount, totalCents },
    });
    return getOnboarding(actor, client.id);
  });
}
