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

  async function judge(offer: AuthContext): Promise<void> {
    const publicKey = offer.method === 'publickey' ? offer.key.data : failed?.publicKey;
    failed = { userName: offer.username, publicKey };
    if (++tries > LIMITS.sftpSignInTries) return hangUp();
    if (offer.method !== 'publickey') return offer.reject(['publickey']);
    const actor = await authenticate(offer);
    if (!actor) return offer.reject(['publickey']);
    if (offer.signature) {
      failed = undefined;
      await recordSignIn(actor);
      if (!admit(actor)) return hangUp();
    }
    offer.accept();
  }

  client.on(
    'authentication',
    AsyncResource.bind((offer: AuthContext) => {
      judge(offer).catch((error: unknown) => {
        log.warn({ error }, 'An SFTP sign-in could not be completed');
        hangUp();
      });
    }),
  );
  await closed;
  if (failed) await recordFailedSignIn(failed.userName, failed.publicKey);
}
