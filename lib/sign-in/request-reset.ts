import { findBank } from '@/lib/bank/get-bank';
import { db, transaction } from '@/lib/db/client';
import { mailServerOf } from '@/lib/notifications/mail/mail-server';
import { takeAttempt } from './attempts';
import { auditUnproven } from './audit-user';
import { callerNetwork } from './caller-network';
import { sendAccessLink } from './send-link';
import { maySignInByPassword } from './start-session';

/** Without mail a new link would reach nobody, and would only void the one that an admin had handed over. */
export async function offersResetByMail(): Promise<boolean> {
  const bank = await findBank();
  return bank !== null && (bank.mode === 'demo' || mailServerOf(bank) !== null);
}

/** Mails a reset link if the address has a password to reset. The caller is never told whether it did. */
export async function requestReset(email: string): Promise<void> {
  if (!(await offersResetByMail())) return;
  if ((await takeAttempt('reset_from', callerNetwork())) === null) return;
  if ((await takeAttempt('reset', email)) === null) return;
  await transaction(async () => {
    const user = await db().user.findFirst({ where: { email, passwordHash: { not: null } } });
    if (!user || !(await maySignInByPassword(user))) return;
    await sendAccessLink(user.id, 'reset');
    await auditUnproven(
      user,
      'user.reset_requested',
      (whom) => `Mailed ${whom} a password reset link, on request`,
    );
  });
}
