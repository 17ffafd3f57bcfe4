import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { getBank } from '@/lib/bank/get-bank';
import { findAccount } from '@/lib/clients/find-account';
import { findClient } from '@/lib/clients/find-client';
import { conflict, invalid } from '@/lib/core/errors';
import { accountNumberSchema, clockTimeSchema, idSchema, nameSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { FileExpectation } from '@/lib/db/generated/client';
import { Weekday } from '@/lib/db/generated/enums';
import { lockName } from '@/lib/db/locks';
import { findMapping } from '@/lib/mappings/find-mapping';
import { nextLookAt } from './due-times';
import type { ExpectationView } from './expectation-view';
import { auditedFields, getExpectation, holdExpectation } from './get-expectation';
import { WEEKDAYS } from './vocabulary';

export const expectationTermsSchema = z.strictObject({
  name: nameSchema,
  dueTime: clockTimeSchema.describe("In the bank's zone."),
  weekdays: z
    .array(z.enum(Weekday, 'Name a day of the week, such as monday.'))
    .optional()
    .describe('These count on a holiday too. With none, the file is due on every banking day.'),
  account: accountNumberSchema.optional().describe('Only a file with a row for this account counts.'),
  mappingId: idSchema.optional().describe('Only a file that is read with this mapping counts.'),
});
type Terms = z.infer<typeof expectationTermsSchema>;

export const createExpectationSchema = expectationTermsSchema.extend({
  clientId: idSchema.optional().describe('Needed when the bank acts for a client.'),
});

async function accountIdFor(actor: Actor, clientId: string, number: string): Promise<string> {
  const account = await findAccount(actor, number);
  if (account.clientId !== clientId) throw invalid('account', "That account is another client's.");
  if (account.closedAt) throw invalid('account', 'That account is closed.');
  return account.id;
}

/** New terms hold from now on, so they never raise an alert for a time that has passed. */
async function toColumns(
  actor: Actor,
  clientId: string,
  { name, dueTime, weekdays = [], account, mappingId }: Terms,
): Promise<Omit<FileExpectation, 'id' | 'clientId' | 'lastMissedAt'>> {
  const timing = { dueTime, weekdays: WEEKDAYS.filter((weekday) => weekdays.includes(weekday)) };
  return {
    name,
    ...timing,
    accountId: account ? await accountIdFor(actor, clientId, account) : null,
    mappingId: mappingId ? (await findMapping(clientId, { mappingId })).mappingId : null,
    nextLookAt: nextLookAt(await getBank(), timing, await currentTime()),
  };
}

async function requireRoom(clientId: string): Promise<void> {
  await lockName(`file expectations of ${clientId}`);
  if ((await db().fileExpectation.count({ where: { clientId } })) < LIMITS.fileExpectationsPerClient) return;
  throw conflict(
    'too_many_expectations',
    `A client can expect ${LIMITS.fileExpectationsPerClient} files. Delete one first.`,
  );
}

export function createExpectation(
  actor: Actor,
  input: z.infer<typeof createExpectationSchema>,
): Promise<ExpectationView> {
  return transaction(async () => {
    requireDuty(actor, 'manage_client_access');
    const { id: clientId, closedAt } = await findClient(actor, input.clientId);
    if (closedAt) throw invalid('clientId', 'That client is closed.');
    await requireRoom(clientId);

    const columns = await toColumns(actor, clientId, input);
    const { id } = await db().fileExpectation.create({ data: { clientId, ...columns } });
    const created = await getExpectation(actor, id);
    await recordAudit(actor, {
      action: 'file_expectation.created',
      subjectId: id,
      clientId,
      summary: `Began to expect the file “${created.name}”`,
      after: auditedFields(created),
    });
    return created;
  });
}

export function changeExpectation(actor: Actor, id: string, terms: Terms): Promise<ExpectationView> {
  return transaction(async () => {
    const before = await holdExpectation(actor, id);
    const { nextLookAt: newLookAt, ...columns } = await toColumns(actor, before.clientId, terms);
    // A rename must not skip a due time that has passed and still waits to be judged.
    const keepsTiming =
      columns.dueTime === before.dueTime && columns.weekdays.join() === before.weekdays.join();
    await db().fileExpectation.update({
      where: { id: before.id },
      data: { ...columns, nextLookAt: keepsTiming ? undefined : newLookAt },
    });
    const after = await getExpectation(actor, id);
    await recordAudit(actor, {
      action: 'file_expectation.changed',
      subjectId: before.id,
      clientId: before.clientId,
      summary: `Changed the expected file “${after.name}”`,
      before: auditedFields(before),
      after: auditedFields(after),
    });
    return after;
  });
}
