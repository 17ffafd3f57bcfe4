import { randomUUID } from 'node:crypto';
import { TOTP } from 'otpauth';
import { actorForSession } from '@/lib/access/identify-session';
import { hashPassword } from '@/lib/access/passwords';
import { db, transaction } from '@/lib/db/client';
import { openSession } from '@/lib/sign-in/open-session';
import { newSealedSecret, toOffer } from '@/lib/sign-in/totp';
import { named } from './marks';

export const PASSWORD = 'correct horse battery';
const passwordHash = hashPassword(PASSWORD);

/** Answers with a way to add a signed-in person of any kind in `CALLERS`. For `nobody`, a client user. */
export function peopleOf(bank, { client, otherClient }) {
  const owners = (role) => ({ role, clientId: client, name: named(role) });
  const kinds = {
    nobody: owners('client_user'),
    outsider: { role: 'client_admin', clientId: otherClient },
    unentitled: { role: 'client_user', clientId: client, entitlements: [] },
    teller: { role: 'teller' },
    auditor: { role: 'auditor' },
    clientUser: owners('client_user'),
    clientAdmin: owners('client_admin'),
    operator: { role: 'bank_operator' },
    bankAdmin: { role: 'bank_admin' },
  };
  return async function addPerson(kind) {
    const email = `${randomUUID()}@example.com`;
    const { id } = await bank.addUser({ ...kinds[kind], email });
    await db().user.update({ where: { id }, data: { passwordHash: await passwordHash } });
    return { ...(await actorForSession(await transaction(() => openSession(id, 'password')))), email };
  };
}

const codeOf = (sealedSecret) => new TOTP({ secret: toOffer(sealedSecret, '', '').secret }).generate();

/** Gives a person an authenticator, and answers with the code that it shows. */
export async function enrol({ id }) {
  const totpSecret = newSealedSecret();
  await db().user.update({ where: { id }, data: { totpSecret, totpEnabledAt: new Date(), totpLastStep: 0 } });
  return { code: codeOf(totpSecret) };
}

/** Offers each of a person's sessions an authenticator, and answers with the code that would accept it. */
export async function offerAuthenticator({ id }) {
  const offeredTotpSecret = newSealedSecret();
  await db().session.updateMany({ where: { userId: id }, data: { offeredTotpSecret } });
  return { code: codeOf(offeredTotpSecret) };
}
