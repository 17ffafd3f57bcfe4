import { newToken } from '@/lib/access/secrets';
import { addDays, type CalendarDate } from '@/lib/core/dates';
import { db } from '@/lib/db/client';
import { setPassword } from '@/lib/sign-in/set-password';
import { createApiKey } from '@/lib/users/create-api-key';
import { disableUser } from '@/lib/users/disable-user';
import { inviteUser } from '@/lib/users/invite-user';
import { ACCOUNTS } from './sample-bank/accounts';
import { actAs } from './sample-bank/cast';
import { DEMO_USERS } from './sign-ins';

const DAY_MILLISECONDS = 86_400_000;

/** Gives the treasurer a newcomer, a leaver and a key to look after, and the access review one dormant user. */
export async function stageAccess(today: CalendarDate): Promise<void> {
  await db().user.updateMany({
    where: { email: { not: 'tamarack@example.com' } },
    data: { lastSignInAt: new Date(Date.now() - DAY_MILLISECONDS) },
  });

  const treasurer = await actAs(DEMO_USERS.clientAdmin);
  const account = ACCOUNTS.subcontractors.number;
  await inviteUser(treasurer, {
    name: 'Project Accountant',
    email: 'projects@example.com',
    role: 'client_user',
    entitlements: [{ permissions: ['view'] }, { account, permissions: ['upload', 'add', 'void'] }],
  });
  const leaver = await inviteUser(treasurer, {
    name: 'Summer Intern',
    email: 'intern@example.com',
    role: 'client_user',
    entitlements: [{ account, permissions: ['view', 'run_reports'] }],
  });
  await setPassword(leaver.id, newToken());
  await disableUser(treasurer, leaver.id);
  await createApiKey(treasurer, {
    name: 'Accounting system',
    entitlements: [{ permissions: ['view', 'upload'] }],
    expiresOn: addDays(today, 365),
  });
}
