import type { Actor } from '@/lib/access/actor';
import { getBank } from '@/lib/bank/get-bank';
import { describeAccount } from '@/lib/clients/account-label';
import { currentTime } from '@/lib/db/clock';
import type { Download } from '@/lib/files/read-stored-file';
import { findExportFormat } from './catalog';
import { chooseOptions } from './export-options';
import { type ExportFilter, findExportScope } from './export-scope';

/** A format's own options stand beside the filter, each under its name. */
export type ExportQuery = ExportFilter & Partial<Record<string, string>>;

/** Where there can be no file, throws a `Refusal` whose message says why. The caller records the download. */
export async function runExport(actor: Actor, formatId: string, query: ExportQuery): Promise<Download> {
  const scope = await findExportScope(actor, query);
  const { client, account, from, to } = scope;
  const format = findExportFormat(formatId);
  const options = await chooseOptions(format, client.id, query);
  const { extension, contents, ...body } = await format.prepare({
    ...scope,
    actor,
    options,
    bank: await getBank(),
    now: await currentTime(),
  });

  const name = [format.id, from && `from-${from}`, to && `to-${to}`].filter(Boolean).join('-');
  return {
    ...body,
    name: `${name}.${extension}`,
    audit: {
      action: 'export.downloaded',
      subjectId: `exports/${format.id}`,
      clientId: client.id,
      summary: `Downloaded the export "${format.name}", with ${contents} on ${account ? describeAccount(account) : 'all accounts'}`,
      after: { accountId: account?.id, from, to, ...options },
    },
  };
}
