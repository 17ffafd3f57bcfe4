import { AsyncResource } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import ssh2, { type Algorithms, type Connection } from 'ssh2';
import { LIMITS } from '@/lib/core/limits';
import { log } from '@/lib/core/log';
import { withinRequest } from '@/lib/core/request-scope';
import { finishesWithin } from '@/lib/core/waiting';
import { keptHostKeys } from '@/lib/mailboxes/keys/host-keys';
import { callerNetwork } from '@/lib/sign-in/caller-network';
import { handleSignIn } from './handle-sign-in';
import { Headcount } from './headcount';
import { serveConnection } from './serve-connection';

const STOP_GRACE_SECONDS = 5;

/**
 * Nothing with SHA-1, and no compression, by which a small packet could become a large one. ssh2 would
 * also offer a group exchange, which its server cannot carry out.
 */
const ALGORITHMS: Algorithms = {
  kex: [
    'curve25519-sha256',
    'curve25519-sha256@libssh.org',
    'ecdh-sha2-nistp256',
    'ecdh-sha2-nistp384',
    'ecdh-sha2-nistp521',
    'diffie-hellman-group14-sha256',
  ],
  hmac: ['hmac-sha2-256-etm@openssh.com', 'hmac-sha2-512-etm@openssh.com', 'hmac-sha2-256', 'hmac-sha2-512'],
  compress: ['none'],
};

export interface SftpServer {
  port: number;
  /** Reads the host keys from the database, or makes them. */
  prepare(): Promise<void>;
  /** Until this is done, every connection is closed at once. */
  open(): void;
  /** An upload that is under way is dropped, and loads nothing. */
  close(): Promise<void>;
}

interface Headcounts {
  signingIn: Headcount;
  byKey: Headcount;
}

/** ssh2 does not say which socket a client is on, so each has its own server. */
function greet(socket: Socket, hostKeys: string[], onClient: (client: Connection) => void): void {
  const config = { hostKeys, algorithms: ALGORITHMS, ident: 'PositivePay' };
  new ssh2.Server(config, AsyncResource.bind(onClient)).injectSocket(socket);
  // ssh2 answers some requests by itself, whether or not its answers are being read.
  socket.on('data', () => {
    if (socket.writableLength > LIMITS.sftpBacklogBytes) socket.destroy();
  });
}

async function attend(socket: Socket, hostKeys: string[], { signingIn, byKey }: Headcounts): Promise<void> {
  const hangUp = (): void => void socket.destroy();
  const closed = new Promise((resolve) => socket.on('error', hangUp).once('close', resolve));
  const leaveQueue = signingIn.enter(callerNetwork());
  if (!leaveQueue) return void socket.destroy();
  const deadline = setTimeout(hangUp, LIMITS.sftpSignInSeconds * 1000);
  const stopWaiting = (): void => {
    clearTimeout(deadline);
    leaveQueue();
  };

  let signIn: Promise<void> | undefined;
  let service: Promise<void> | undefined;
  greet(socket, hostKeys, (client) => {
    client.on('error', (error) => {
      log.debug({ reason: error.message }, 'An SFTP connection broke');
      socket.destroySoon();
    });
    signIn = handleSignIn(client, {
      closed,
      hangUp,
      admit(actor) {
        const leave = socket.destroyed ? null : byKey.enter(actor.id);
        if (!leave) return false;
        stopWaiting();
        service = serveConnection(actor, client, socket, closed).finally(leave);
        return true;
      },
    });
  });
  await closed;
  stopWaiting();
  await Promise.all([signIn, service]);
}

/** Takes the port at once, so that a busy one is reported before anything slow is started. */
export async function listenForSftp(port: number, host: string): Promise<SftpServer> {
  const headcounts = {
    signingIn: new Headcount(LIMITS.sftpSignInsPerAddress),
    byKey: new Headcount(LIMITS.sftpConnectionsPerKey),
  };
  const attended = new Map<Socket, Promise<unknown>>();
  let hostKeys: string[] = [];
  let isOpen = false;

  const server = createServer({ noDelay: true }, (socket) => {
    if (!isOpen) return void socket.destroy();
    const address = socket.remoteAddress?.replace(/^::ffff:(?=[\d.]+$)|%.*/i, '') ?? null;
    const facts = { id: randomUUID(), address, userAgent: null };
    const work = withinRequest(facts, () => attend(socket, hostKeys, headcounts))
      .catch((error: unknown) => {
        log.error({ error }, 'An SFTP connection failed');
        socket.destroy();
      })
      .finally(() => attended.delete(socket));
    attended.set(socket, work);
  });
  server.maxConnections = LIMITS.sftpConnections;
  await once(server.listen(port, host), 'listening');
  server.on('error', (error) => log.error({ error }, 'An SFTP connection could not be accepted'));

  return {
    port: (server.address() as AddressInfo).port,
    async prepare() {
      hostKeys = await keptHostKeys();
    },
    open() {
      isOpen = true;
    },
    async close() {
      if (!server.listening) return;
      server.close();
      for (const socket of attended.keys()) socket.destroy();
      await finishesWithin(STOP_GRACE_SECONDS, Promise.all(attended.values()));
    },
  };
}
