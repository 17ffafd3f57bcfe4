import { AsyncResource } from 'node:async_hooks';
import type { Socket } from 'node:net';
import type { Connection, ServerChannel, Session } from 'ssh2';
import type { Actor } from '@/lib/access/actor';
import { LIMITS } from '@/lib/core/limits';
import { log } from '@/lib/core/log';
import { currentRequest } from '@/lib/core/request-scope';
import { channelTransport } from './channel-transport';
import { MailboxTree } from './mailbox-tree';
import { serveSession } from './serve-session';
import { ProtocolError } from './wire';

/**
 * Serves a client that has signed in, until it has gone and its sessions are tidied. ssh2 refuses
 * whatever nothing listens for: a shell, a command, a terminal, and every kind of forwarding.
 */
export async function serveConnection(
  actor: Actor,
  client: Connection,
  socket: Socket,
  closed: Promise<unknown>,
): Promise<void> {
  const tree = new MailboxTree();
  const running = new Set<Promise<void>>();
  const idle = setTimeout(() => socket.destroy(), LIMITS.sftpIdleMinutes * 60_000);
  let sessions = 0;

  async function run(channel: ServerChannel): Promise<void> {
    try {
      channel.on('error', () => socket.destroy());
      const transport = channelTransport(channel, socket, () => idle.refresh());
      if ((await serveSession(actor, tree, transport)) === 'access_withdrawn') socket.destroy();
      if (socket.destroyed) return;
      channel.exit(0);
      channel.end();
      sessions--;
    } catch (error) {
      log[error instanceof ProtocolError ? 'info' : 'error'](
        { error, apiKeyId: actor.id },
        'An SFTP session broke',
      );
      socket.destroy();
    }
  }

  const start = AsyncResource.bind((channel: ServerChannel) => {
    const work = run(channel).finally(() => running.delete(work));
    running.add(work);
  });

  function offerSftp(session: Session): void {
    sessions++;
    let isStarted = false;
    session.on('subsystem', (accept, reject: (() => void) | undefined, { name }) => {
      if (name !== 'sftp' || isStarted) return reject?.();
      isStarted = true;
      start(accept());
    });
  }

  client.on('session', (accept, reject) => {
    if (sessions < LIMITS.sftpSessionsPerConnection) offerSftp(accept());
    else reject();
  });

  log.info({ apiKeyId: actor.id, address: currentRequest()?.address }, 'An SFTP client signed in');
  await closed;
  await Promise.all(running);
  clearTimeout(idle);
}
