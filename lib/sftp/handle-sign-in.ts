import { AsyncResource } from 'node:async_hooks';
import type { AuthContext, Connection } from 'ssh2';
import type { Actor } from '@/lib/access/actor';
import { LIMITS } from '@/lib/core/limits';
import { log } from '@/lib/core/log';
import { recordFailedSignIn, recordSignIn } from '@/lib/mailboxes/keys/sign-in';
import { authenticate } from './authenticate';

interface SignInPlan {
  /** Settles when the connection has closed. */
  closed: Promise<unknown>;
  hangUp: () => void;
  /** Called for a proven key, before the client hears. False turns it away. */
  admit: (actor: Actor) => boolean;
}

/**
 * Returns once the connection has closed. A client offers its keys in turn, so only a connection that
 * ends without any of them accepted is a failed sign-in.
 */
export async function handleSignIn(client: Connection, { closed, hangUp, admit }: SignInPlan): Promise<void> {
  let tries = 0;
  let failed: { userName: string; publicKey?: Buffer } | undefined;

  async function judge(offer: AuthContext): Promise<'accept' | 'reject' | 'hang_up'> {
    const publicKey = offer.method === 'publickey' ? offer.key.data : failed?.publicKey;
    failed = { userName: offer.username, publicKey };
    if (++tries > LIMITS.sftpSignInTries) return 'hang_up';
    if (offer.method !== 'publickey') return 'reject';
    const actor = await authenticate(offer);
    if (!actor) return 'reject';
    if (!offer.signature) return 'accept';
    failed = undefined;
    await recordSignIn(actor);
    return admit(actor) ? 'accept' : 'hang_up';
  }

  async function answer(offer: AuthContext): Promise<void> {
    try {
      const verdict = await judge(offer);
      if (verdict === 'accept') offer.accept();
      else if (verdict === 'reject') offer.reject(['publickey']);
      else hangUp();
    } catch (error) {
      log.warn({ error }, 'An SFTP sign-in could not be completed');
      hangUp();
    }
  }

  client.on(
    'authentication',
    AsyncResource.bind((offer: AuthContext) => void answer(offer)),
  );
  await closed;
  if (failed) await recordFailedSignIn(failed.userName, failed.publicKey);
}
