import { expect, test } from 'vitest';
import { MAX_PACKET_BYTES, ProtocolError, readPackets, writePacket } from './wire';

async function readAll(pieces: Buffer[]) {
  const packets = [];
  for await (const packet of readPackets(pieces)) packets.push(packet);
  return packets;
}

test('packets are read back wherever the stream is cut', async () => {
  const stream = Buffer.concat([writePacket(6, [7, 'né', 2n ** 40n]), writePacket(4, [8])]);

  for (let cut = 0; cut <= stream.length; cut++) {
    const [first, second] = await readAll([stream.subarray(0, cut), stream.subarray(cut)]);
    expect([first.byte(), first.uint32(), first.text(), first.uint64()]).toEqual([6, 7, 'né', 2 ** 40]);
    expect([second.byte(), second.uint32()]).toEqual([4, 8]);
  }
});

test('a packet that claims too much is refused before it is gathered', async () => {
  const [packet] = await readAll([writePacket(3, [100])]);
  packet.byte();
  expect(() => packet.text()).toThrow(ProtocolError);

  const start = writePacket(6, [Buffer.alloc(MAX_PACKET_BYTES)]).subarray(0, 4);
  await expect(readAll([start])).rejects.toThrow('too long');
});
