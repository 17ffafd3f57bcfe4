import { invariant } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import type { IssueFile } from '@/lib/db/generated/client';
import { describeEarlier } from '@/lib/files/rejections';
import type { Problem } from '@/lib/formats/problem';
import type { Parties, ReceivedInterchange } from '@/lib/formats/x12/received';

/** An error for each interchange that another of the client's files holds. The caller holds the client's lock. */
export async function findRepeatedInterchanges(
  { clientId }: IssueFile,
  interchanges: readonly ReceivedInterchange[],
): Promise<Problem[]> {
  if (interchanges.length === 0) return [];
  const sent = interchanges.map(({ line, sender, controlNumber }) => ({
    line,
    sender_id: sender.id,
    control_number: controlNumber,
  }));
  const repeats = await db().$queryRaw<{ line: number; number: number; name: string; receivedAt: Date }[]>`
    SELECT line, control_number AS number, earlier.name, earlier.received_at AS "receivedAt"
    FROM jsonb_to_recordset(${JSON.stringify(sent)}::jsonb) AS sent (line integer, sender_id text, control_number integer)
    JOIN interchange_claims claim USING (sender_id, control_number)
    JOIN issue_files earlier ON earlier.id = claim.file_id
    WHERE claim.client_id = ${clientId}::uuid`;
  const problems: Problem[] = [];
  for (const { line, number, ...earlier } of repeats) {
    const message = `An interchange with this sender and control number was already accepted ${await describeEarlier(earlier)}. If these are other checks, give them a new number.`;
    const value = String(number).padStart(9, '0');
    problems.push({ severity: 'error', code: 'duplicate_interchange', line, field: 'ISA13', value, message });
  }
  return problems;
}

export async function claimInterchanges(
  { id: fileId, clientId }: IssueFile,
  interchanges: readonly ReceivedInterchange[],
): Promise<void> {
  const data = interchanges.map(({ controlNumber, sender, receiver }) => {
    invariant(controlNumber !== null, 'an accepted interchange has a control number');
    return {
      ...{ clientId, fileId, controlNumber },
      ...{ senderQualifier: sender.qualifier, senderId: sender.id, senderCode: sender.applicationId },
      ...{
        receiverQualifier: receiver.qualifier,
        receiverId: receiver.id,
        receiverCode: receiver.applicationId,
      },
    };
  });
  if (data.length > 0) await db().interchangeClaim.createMany({ data });
}

/** Lets a file's interchanges be sent again. */
export async function releaseInterchanges(fileId: string): Promise<void> {
  await db().interchangeClaim.deleteMany({ where: { fileId } });
}

/** The sender and the receiver of the client's latest accepted 828, if it has sent one. */
export async function findLatestParties(clientId: string): Promise<Parties | null> {
  const claim = await db().interchangeClaim.findFirst({
    where: { clientId },
    orderBy: [{ file: { arrival: 'desc' } }, { controlNumber: 'desc' }],
  });
  return (
    claim && {
      sender: { qualifier: claim.senderQualifier, id: claim.senderId, applicationId: claim.senderCode },
      receiver: {
        qualifier: claim.receiverQualifier,
        id: claim.receiverId,
        applicationId: claim.receiverCode,
      },
    }
  );
}
