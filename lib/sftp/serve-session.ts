import type { Actor } from '@/lib/access/actor';
import { actorFor } from '@/lib/access/identify';
import { recordRefusal } from '@/lib/audit-log/record-refusal';
import { isRefusal } from '@/lib/core/errors';
import { log } from '@/lib/core/log';
import type { MailboxTree } from './mailbox-tree';
import { refused, type Reply, status, UNSUPPORTED } from './replies';
import { EXTENSIONS, REQUESTS } from './requests';
import { Session } from './session';
import { type PacketReader, ProtocolError, readPackets, writePacket } from './wire';

const [INIT, VERSION] = [1, 2];
const GREETING = writePacket(VERSION, [3, ...[...EXTENSIONS.keys()].flatMap((name) => [name, '1'])]);

/** A file moves in thousands of requests, and its opening and closing each read the rights afresh. */
const TRANSFER_RIGHTS_MILLISECONDS = 1000;

export interface Transport {
  received: AsyncIterable<Buffer>;
  /** Returns once there is room to send more. */
  send(packet: Buffer): Promise<void>;
}

async function answer(actor: Actor, session: Session, type: number, packet: PacketReader): Promise<Reply> {
  const request = REQUESTS.get(type);
  if (!request) return UNSUPPORTED;
  try {
    return await request.answer({ actor, session, packet });
  } catch (error) {
    if (error instanceof ProtocolError) throw error;
    if (isRefusal(error)) {
      if (error.kind === 'forbidden')
        await recordRefusal(actor, error, { method: 'SFTP', path: request.name });
      return refused(error);
    }
    log.error({ error, request: request.name, apiKeyId: actor.id }, 'An SFTP request failed');
    return status('failed', 'There was a fault at the bank. Try again.');
  }
}

/**
 * Answers requests one at a time, in order. ssh2 has an SFTP server of its own, but that one cannot hold
 * a sender back, so a file would gather in memory, and it cannot offer extensions.
 */
export async function serveSession(
  signedIn: Actor,
  tree: MailboxTree,
  transport: Transport,
): Promise<'ended' | 'access_withdrawn'> {
  const session = new Session(tree);
  let rights = { actor: signedIn, readAt: -Infinity };
  try {
    for await (const packet of readPackets(transport.received)) {
      const type = packet.byte();
      if (type === INIT) {
        await transport.send(GREETING);
        continue;
      }
      const id = packet.uint32();
      if (
        !REQUESTS.get(type)?.movesBytes ||
        performance.now() - rights.readAt > TRANSFER_RIGHTS_MILLISECONDS
      ) {
        const actor = await actorFor(signedIn.kind, signedIn.id);
        if (!actor) return 'access_withdrawn';
        rights = { actor, readAt: performance.now() };
      }
      const reply = await answer(rights.actor, session, type, packet);
      await transport.send(writePacket(reply.type, [id, ...reply.values]));
    }
    return 'ended';
  } finally {
    await session.end(signedIn);
  }
}
