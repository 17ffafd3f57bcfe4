import { getBank } from '@/lib/bank/get-bank';
import { countOf } from '@/lib/core/text';
import { db } from '@/lib/db/client';
import { describeAccount } from '@/lib/clients/account-label';
import type { ProductEvent } from '../events';
import { findRecipients, type Recipient } from '../find-recipients';
import type { AlertDraft } from '../raise-alerts';
import { describeDeadline } from './wording';

const CONSEQUENCE = 'A check that the bank has no record of will become an exception when it is presented.';

function couldSend({ uploadableAccountIds }: Recipient, accountId: string | null): boolean {
  return accountId === null ? uploadableAccountIds.length > 0 : uploadableAccountIds.includes(accountId);
}

export async function fileMissed({
  expectationId,
  dueAt,
  rejectedCount,
}: Extract<ProductEvent, { type: 'expected_file_missed' }>): Promise<AlertDraft[]> {
  const { name, clientId, accountId, account, mapping } = await db().fileExpectation.findUniqueOrThrow({
    where: { id: expectationId },
    include: { account: true, mapping: { select: { name: true } } },
  });
  const cause =
    rejectedCount === 0
      ? 'No file has been accepted.'
      : `${countOf(rejectedCount, 'file was', 'files were')} rejected, and none has been accepted.`;
  const facts = [
    { label: 'Was due', value: describeDeadline(dueAt, (await getBank()).timeZone) },
    ...(account ? [{ label: 'Account', value: describeAccount(account) }] : []),
    ...(mapping ? [{ label: 'Mapping', value: mapping.name }] : []),
  ];
  const recipients = await findRecipients('file_missed', { clientIds: [clientId] });
  return recipients
    .filter((to) => to.role === 'client_admin' || couldSend(to, accountId))
    .map((to) => ({
      to,
      kind: 'file_missed',
      title: `The expected file “${name}” has not come`,
      message: `${cause} ${CONSEQUENCE}`,
      facts,
      clientId,
      path: '/issue-files',
    }));
}
