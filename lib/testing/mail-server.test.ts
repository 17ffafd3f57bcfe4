import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, test } from 'vitest';
import { openMailServer } from './mail-server';

// The fault tests kill workers at any moment, and an unhandled rejection here would fail their whole run.
test('the mail server outlives a sender that dies in the middle of a message, and keeps none of it', async () => {
  const server = await openMailServer();
  const sender = connect(server.port, '127.0.0.1');
  await once(sender, 'data');
  for (const command of ['HELO bank', 'MAIL FROM:<a@example.com>', 'RCPT TO:<b@example.com>', 'DATA']) {
    sender.write(`${command}\r\n`);
    await once(sender, 'data');
  }

  await once(sender.end('Subject: Half'), 'close');
  await server.stop();

  expect(server.received).toEqual([]);
});
