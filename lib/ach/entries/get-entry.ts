import type { Actor } from '@/lib/access/actor';
import { accountScope } from '@/lib/access/authorize';
import { notFound } from '@/lib/core/errors';
import { asSerialId } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { describeEntry } from '@/lib/formats/nacha/describe-entry';
import { readRemittance } from '@/lib/formats/x12/read-remittance';
import { requireInHistory } from '@/lib/retention/require-in-history';
import { describeRule } from '../rules/describe-rule';
import { toRuleContent } from '../rules/rule-content';
import { type AchEntryDetail, ENTRY_VIEW, toEntryView } from './entry-view';
import { RECEIVED } from './received-entries';

export async function getAchEntry(actor: Actor, itemId: string): Promise<AchEntryDetail> {
  const item = await db().paidItem.findFirst({
    where: { ...RECEIVED, id: asSerialId(itemId), accountId: accountScope(actor, 'view') },
    include: { ...ENTRY_VIEW, achEntry: { include: { rule: true } } },
  });
  if (!item?.achEntry) throw notFound('entry');
  await requireInHistory(actor, 'achEntries', itemId);
  const { records, asCheck, rule } = item.achEntry;
  const fields = describeEntry(records);
  return {
    ...toEntryView(item),
    ...fields,
    remittance: readRemittance(fields.paymentText ?? ''),
    screened: item.disposition !== 'no_service',
    asCheck,
    reasons: item.exception?.reasons ?? [],
    rule: rule && { id: rule.id, action: rule.action, description: describeRule(toRuleContent(rule)) },
  };
}
