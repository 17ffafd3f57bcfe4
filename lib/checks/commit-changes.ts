import type { Author } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { invariant } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import { rematchAfterIssue } from '@/lib/exceptions/rematch-exceptions';
import { describeChange } from './describe-change';
import { HAND_CHANGES } from './hand-changes';
import type { Plan } from './plan-changes';
import { stageCheckChanges, writeCheckChanges } from './register-sql';

/** Writes planned changes, with their history and their audit entries. A late issue resolves its exception. */
export async function commitChanges(
  author: Author,
  { changes, at }: Plan,
  approverName: string | null = null,
): Promise<void> {
  const table = await stageCheckChanges();
  await table.append(changes.map((change, position) => ({ ...change, position, line: null })));
  await writeCheckChanges(table, { fileId: null, author, approverName, at });

  const written = await db().$queryRaw<{ id: string }[]>`
    SELECT id::text FROM ${table.name} JOIN issued_checks USING (account_id, serial) ORDER BY position`;
  await recordAudit(
    author,
    changes.map((change, position) => {
      const subjectId = written[position]?.id;
      invariant(subjectId, 'each change has its check');
      return {
        action: `check.${HAND_CHANGES[change.type].action}`,
        subjectId,
        clientId: change.account.clientId,
        summary: `${describeChange(change, 'done')}${approverName === null ? '' : `, approved by ${approverName}`}`,
        before: change.before ? { ...change.before } : undefined,
        after: { ...change.after },
      };
    }),
  );
  await rematchAfterIssue(table.name, at);
}
