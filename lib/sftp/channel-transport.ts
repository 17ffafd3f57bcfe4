import type { Socket } from 'node:net';
import type { ServerChannel } from 'ssh2';
import { LIMITS } from '@/lib/core/limits';
import type { Transport } from './serve-session';
import { ProtocolError } from './wire';

/** ssh2 cuts an answer into packets of the client's size in one go, and would never finish with a size of 0. */
const SMALLEST_PACKET_BYTES = 1024;

/** Waits for an event, but not past the end of the connection. */
function until(socket: Socket, emitter: NodeJS.EventEmitter, names: string[]): Promise<void> {
  return new Promise((resolve) => {
    function finish(): void {
      for (const name of names) emitter.off(name, finish);
      socket.off('close', finish);
      resolve();
    }
    for (const name of names) emitter.on(name, finish);
    socket.on('close', finish);
  });
}

/** An SSH channel that moves no faster than each side takes what it is sent. */
export function channelTransport(channel: ServerChannel, socket: Socket, onTraffic: () => void): Transport {
  const { packetSize } = channel.outgoing as { packetSize: number };
  if (packetSize < SMALLEST_PACKET_BYTES) throw new ProtocolError('The packets asked for are too small.');

  // ssh2 takes in whatever is sent, even beyond the window that it has granted.
  socket.on('data', guard);
  channel.once('close', () => socket.off('data', guard));
  function guard(): void {
    if (channel.readableLength > LIMITS.sftpBacklogBytes) socket.destroy();
  }

  async function* received(): AsyncGenerator<Buffer> {
    while (!socket.destroyed && !channel.readableEnded) {
      const piece = channel.read() as Buffer | null;
      if (piece) yield piece;
      else await until(socket, channel, ['readable', 'end']);
    }
  }

  async function send(packet: Buffer): Promise<void> {
    onTraffic();
    if (socket.destroyed || !channel.writable) return;
    if (!channel.write(packet)) await until(socket, channel, ['drain', 'close']);
    if (socket.writableNeedDrain) await until(socket, socket, ['drain']);
  }

  return { received: received(), send };
}
