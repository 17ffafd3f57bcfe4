import type { Actor } from '@/lib/access/actor';
import { newToken } from '@/lib/access/secrets';
import { createAchRule } from '@/lib/ach/rules/create-rule';
import { changeFileSettings } from '@/lib/bank/file-settings';
import { foundBank } from '@/lib/bank/found-bank';
import { createAccount } from '@/lib/clients/create-account';
import { createClient } from '@/lib/clients/create-client';
import type { CalendarDate } from '@/lib/core/dates';
import { transaction } from '@/lib/db/client';
import type { Permission } from '@/lib/db/generated/enums';
import { assignMapping } from '@/lib/mappings/assign-mapping';
import { createMapping } from '@/lib/mappings/create-mapping';
import { inviteUser } from '@/lib/users/invite-user';
import { setPassword } from '@/lib/sign-in/set-password';
import { ACH_RULES } from './sample-bank/ach-rules';
import { SAMPLE_BANK, SECOND_ROUTING_NUMBER, timeOf } from './sample-bank/bank';
import { actAs } from './sample-bank/cast';
import { CLIENTS, ownerOf, type SampleClient } from './sample-bank/clients';
import { BANK_MAPPING, CLIENT_MAPPING } from './sample-bank/mappings';
import { DEMO_PASSWORD, DEMO_SIGN_INS, DEMO_USERS } from './sign-ins';
import { openingRegister } from './simulation/check-runs';
import { Checkbook } from './simulation/checkbook';
import { Random } from './simulation/random';
import { readyIssueFile } from './simulation/send-files';
import { inOrder, type Step } from './simulation/step';
import { SAMPLE_ACH_OPERATOR } from './simulation/write-ach-file';
import { SAMPLE_EXCHANGE } from './simulation/write-cash-letter';
import { writeIssueFile } from './simulation/write-files';

/** Whoever issues checks does not also decide their exceptions. */
const CLERK_PERMISSIONS: Permission[] = ['view', 'upload', 'add', 'void', 'run_reports'];

async function enrol(inviter: Actor, user: Parameters<typeof inviteUser>[1]): Promise<void> {
  const { id } = await inviteUser(inviter, user);
  const isPublished = DEMO_SIGN_INS.some(({ email }) => email === user.email);
  await setPassword(id, isPublished ? DEMO_PASSWORD : newToken());
}

async function onboard(operator: Actor, { name, accounts, admin, clerk }: SampleClient): Promise<string> {
  const { id: clientId } = await createClient(operator, { name });
  for (const { number, settings } of accounts)
    await createAccount(operator, { clientId, number, ...settings });
  await enrol(operator, { ...admin, role: 'client_admin', clientId });
  if (!clerk) return clientId;
  const entitlements = [{ permissions: CLERK_PERMISSIONS }];
  await enrol(await actAs(admin), { ...clerk, role: 'client_user', entitlements });
  return clientId;
}

async function addMappings(operator: Actor, clientIds: string[]): Promise<void> {
  const { id } = await createMapping(operator, BANK_MAPPING);
  await assignMapping(operator, id, { clientIds: clientIds.slice(0, 2) });
  await createMapping(await actAs(DEMO_USERS.clientAdmin), CLIENT_MAPPING);
}

async function addAchRules(client: SampleClient): Promise<void> {
  const admin = await actAs(client.admin);
  for (const rule of ACH_RULES) if (ownerOf(rule.account) === client) await createAchRule(admin, rule);
}

function readyOpeningRegister(client: SampleClient, day: CalendarDate): Promise<Step> {
  const random = new Random('opening register', client.name, day);
  const rows = client.accounts.flatMap((account) => openingRegister(new Checkbook(account), random, day));
  return readyIssueFile(actAs, client, writeIssueFile('outstanding-checks', rows), { byTheBank: true });
}

/** Creates the bank, its people and its clients with their outstanding checks, whole or not at all. */
export async function foundSampleBank(day: CalendarDate): Promise<void> {
  const sendRegisters = inOrder(
    await Promise.all(CLIENTS.map((client) => readyOpeningRegister(client, day))),
  );
  const { bankAdmin, operator, teller, auditor } = DEMO_USERS;

  await transaction(async () => {
    const setup = {
      ...SAMPLE_BANK,
      otherRoutingNumbers: [SECOND_ROUTING_NUMBER],
      adminEmail: bankAdmin.email,
      adminName: bankAdmin.name,
    };
    // Before the morning's presentment, or the registers would pass for a visitor's uploads.
    const { adminId } = await foundBank(setup, 'demo', timeOf('opening', day));
    await setPassword(adminId, DEMO_PASSWORD);
    for (const user of [operator, teller, auditor]) await enrol(await actAs(bankAdmin), user);
    await changeFileSettings(await actAs(bankAdmin), {
      reviewsPayees: true,
      returnRoutingNumber: SAMPLE_EXCHANGE,
      achOperatorRoutingNumber: SAMPLE_ACH_OPERATOR,
      // A placeholder: Intuit has never heard of the sample bank.
      intuitBankId: '00000',
      expectedFiles: [
        { label: 'The image cash letter', nameContains: 'presented', dueTime: '08:00' },
        { label: 'The ACH file', nameContains: '.ach', dueTime: '08:00' },
      ],
    });
    const clientIds: string[] = [];
    for (const client of CLIENTS) clientIds.push(await onboard(await actAs(operator), client));
    await addMappings(await actAs(operator), clientIds);
    for (const client of CLIENTS) await addAchRules(client);
    await sendRegisters();
  });
}
