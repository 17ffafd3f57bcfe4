import { actorForUser } from '@/lib/access/identify';
import { isPassword } from '@/lib/access/passwords';
import { getSignInPolicy, mayUsePassword } from '@/lib/access/sign-in-policy';
import { db, transaction } from '@/lib/db/client';
import type { User } from '@/lib/db/generated/client';
import { lockUser } from './lock-user';
import { judgeGuess } from './judge-guess';
import { openSession } from './open-session';

export async function maySignInByPassword(user: User): Promise<boolean> {
  return (await actorForUser(user.id)) !== null && mayUsePassword(await getSignInPolicy(), user.role);
}

/**
 * The new session's ID, or null for a wrong password, an unknown address or a disabled user alike.
 * The session may still owe a second step.
 */
export async function startSession(email: string, password: string): Promise<string | null> {
  const user = await db().user.findUnique({ where: { email } });
  const isRight = async (): Promise<boolean> =>
    (await isPassword(user?.passwordHash, password)) && user !== null && maySignInByPassword(user);
  if (!(await judgeGuess({ secret: 'password', email, user, isRight })) || !user) return null;

  return transaction(async () => {
    // A change of password ends every session, and one that was just starting must not slip past it.
    const { passwordHash } = await lockUser(user.id);
    return passwordHash === user.passwordHash ? openSession(user.id, 'password') : null;
  });
}
