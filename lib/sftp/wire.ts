// The values that SFTP's packets are made of (RFC 4251), and their framing.

/** OpenSSH's own limit, which no client exceeds. */
export const MAX_PACKET_BYTES = 256 * 1024;

/** The other side does not speak the protocol, so the session ends. */
export class ProtocolError extends Error {
  override readonly name = 'ProtocolError';
}

export class PacketReader {
  private position = 0;

  constructor(private readonly packet: Buffer) {}

  private take(length: number): Buffer {
    if (this.position + length > this.packet.length) throw new ProtocolError('A packet ended early.');
    return this.packet.subarray(this.position, (this.position += length));
  }

  byte(): number {
    return this.take(1).readUInt8();
  }

  uint32(): number {
    return this.take(4).readUInt32BE();
  }

  /** Inexact only far beyond the size of any file. */
  uint64(): number {
    return Number(this.take(8).readBigUInt64BE());
  }

  bytes(): Buffer {
    return this.take(this.uint32());
  }

  text(): string {
    return this.bytes().toString();
  }
}

/** A number is written in 32 bits and a bigint in 64. Text and bytes follow their length. */
export type Value = number | bigint | string | Buffer;

function encode(value: Value): Buffer {
  if (typeof value === 'string') return encode(Buffer.from(value));
  if (Buffer.isBuffer(value)) return Buffer.concat([encode(value.length), value]);
  const bytes = Buffer.alloc(typeof value === 'bigint' ? 8 : 4);
  if (typeof value === 'bigint') bytes.writeBigUInt64BE(value);
  else bytes.writeUInt32BE(value);
  return bytes;
}

export function writePacket(type: number, values: readonly Value[]): Buffer {
  return encode(Buffer.concat([Buffer.of(type), ...values.map(encode)]));
}

/** Takes no more from the stream than the next packet needs, which holds a fast sender back. */
export async function* readPackets(stream: AsyncIterable<Buffer>): AsyncGenerator<PacketReader> {
  let pending: Buffer = Buffer.alloc(0);
  for await (const piece of stream) {
    pending = Buffer.concat([pending, piece]);
    while (pending.length >= 4) {
      const end = 4 + pending.readUInt32BE();
      if (end > 4 + MAX_PACKET_BYTES) throw new ProtocolError('A packet is too long.');
      if (pending.length < end) break;
      yield new PacketReader(pending.subarray(4, end));
      pending = pending.subarray(end);
    }
  }
}
