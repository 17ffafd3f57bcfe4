import type { Actor } from '@/lib/access/actor';
import { getBank } from '@/lib/bank/get-bank';
import { describeAccount } from '@/lib/clients/account-label';
import { notFound, Refusal } from '@/lib/core/errors';
import { countOf } from '@/lib/core/text';
import { currentTime } from '@/lib/db/clock';
import type { Download } from '@/lib/files/read-stored-file';
import { countEntries, itemsOf } from './file-content';
import { ACH_FILE_FORMATS } from './file-formats';
import { type AchFileFilter, findFileScope } from './file-scope';

/** A file with no entries is refused, so that nobody takes a wrong date or account for a quiet day. */
export async function downloadAchFile(actor: Actor, id: string, filter: AchFileFilter): Promise<Download> {
  const scope = await findFileScope(actor, filter);
  const format = ACH_FILE_FORMATS.find((offered) => offered.id === id);
  if (!format) throw notFound('file format');
  const entryCount = await countEntries(format, scope);
  if (entryCount === 0) {
    throw new Refusal(
      'not_found',
      'no_entries',
      'No entry for this file posted on those accounts and dates.',
    );
  }
  await format.requireFit?.(scope);

  const { postedFrom, postedTo } = filter;
  const { client, account } = scope;
  const entries = `${countOf(entryCount, 'entry', 'entries')} on ${account ? describeAccount(account) : 'all accounts'}`;
  const name = ['ach', id, postedFrom && `from-${postedFrom}`, postedTo && `to-${postedTo}`];
  return {
    name: `${name.filter(Boolean).join('-')}.${format.extension}`,
    bytes: format.write(itemsOf(format, scope), { bank: await getBank(), client, now: await currentTime() }),
    audit: {
      action: 'export.downloaded',
      subjectId: `ach-files/${id}`,
      clientId: client.id,
      summary: `Downloaded the ACH reporting file "${format.name}", with ${entries}`,
      after: { accountId: account?.id, postedFrom, postedTo, entryCount },
    },
  };
}
