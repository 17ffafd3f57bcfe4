import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import PostalMime, { type Email } from 'postal-mime';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import { nullOn } from '@/lib/core/error-code';
import { freePort } from '@/lib/db/embedded/free-port';

/** A real SMTP server on loopback, which keeps its port while it is down. */
export async function openMailServer(options: SMTPServerOptions = {}) {
  const port = await freePort();
  const received: Email[] = [];
  let server: SMTPServer | undefined;

  const mailServer = {
    port,
    received,
    settings: { SMTP_URL: `smtp://127.0.0.1:${port}`, MAIL_FROM: 'alerts@bank.example.com' },

    async start() {
      server = new SMTPServer({
        authOptional: true,
        disabledCommands: ['STARTTLS'],
        disableReverseLookup: true,
        async onData(stream, _session, done) {
          const whole = await buffer(stream).catch(nullOn('ECONNECTION'));
          if (!whole) return;
          received.push(await PostalMime.parse(whole));
          done();
        },
        ...options,
      });
      await once(server.listen(port, '127.0.0.1'), 'listening');
      // A sender that is killed resets its connection, which a mail server outlives.
      server.on('error', nullOn('ECONNRESET', 'EPIPE'));
    },

    async stop() {
      await new Promise<void>((resolve) => (server ? server.close(resolve) : resolve()));
      server = undefined;
    },
  };
  await mailServer.start();
  return mailServer;
}
