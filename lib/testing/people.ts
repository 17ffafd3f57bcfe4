import { actorForUser } from '@/lib/access/identify';
import { db } from '@/lib/db/client';

/** An entitlement on one account or, given null, on all of them. */
export function on(account, ...permissions) {
  return { ...(account && { account }), permissions };
}

/** A user's or key's rights, as `{ 'All accounts': ['view'] }`. */
export function rightsOf({ entitlements }) {
  return Object.fromEntries(entitlements.map(({ accountLabel, permissions }) => [accountLabel, permissions]));
}

/** Makes a user one who has accepted, without the cost of hashing a password. */
export async function accepted({ id }) {
  await db().user.update({ where: { id }, data: { lastSignInAt: new Date() } });
  return actorForUser(id);
}

/** A client with the accounts Payables and Payroll, and an admin who has accepted and may do everything. */
export async function addStaffedClient(bank) {
  const { clientId, user, accounts } = await bank.addClient({}, { nickname: 'Payroll' });
  const add = async (role, entitlements) => accepted(await bank.addUser({ role, clientId, entitlements }));
  return {
    clientId,
    admin: await accepted(user),
    payables: accounts[0],
    payroll: accounts[1],
    PAYABLES: `Payables ••${accounts[0].slice(-4)}`,
    PAYROLL: `Payroll ••${accounts[1].slice(-4)}`,
    addUser: (...entitlements) => add('client_user', entitlements),
    addAdmin: (...entitlements) => add('client_admin', entitlements.length ? entitlements : undefined),
  };
}

/** `done`, or the code of the refusal. */
export function outcomeOf(work) {
  return work.then(
    () => 'done',
    (error) => (error.name === 'Refusal' ? error.code : Promise.reject(error)),
  );
}
