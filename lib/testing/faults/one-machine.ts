import { expect } from 'vitest';
import { nullOn } from '@/lib/core/error-code';
import { withSession } from '@/lib/db/session';
import { Installation } from '../installation';
import { childrenOf } from '../process-test';
import { closeGate, installGates } from './gates';
import { remoteBank } from './remote-bank';

/** A session may end by itself between being listed and being killed. */
const signal = (pid, name) =>
  Promise.resolve()
    .then(() => process.kill(pid, name))
    .catch(nullOn('ESRCH'));

/** A web process, a worker and the embedded Postgres, each of which can be killed without the others. */
export async function startOneMachine(environment) {
  const installation = await Installation.create({ environment });
  const serve = () => installation.serve(['serve', '--no-worker']);
  let web, worker;
  const startWorker = () => void (worker = installation.start(['worker']));
  try {
    const { apiKey } = await installation.copySandbox();
    web = await serve();
    startWorker();
    const { url } = await installation.postgres();
    await installGates(url);
    const bank = remoteBank(installation, apiKey);

    return {
      bank,
      closeGate: (action) => closeGate(url, action),
      query: (text) => withSession(url, async (client) => (await client.query(text)).rows),
      remove: () => installation.remove(),
      startWorker,
      killWorker: () => worker.stop('SIGKILL'),

      async killAndStartWeb() {
        await web.stop('SIGKILL');
        web = await serve();
      },

      /** Every process of it, so that none can tidy up. The product starts it again. */
      async killPostgres() {
        const postgres = await installation.postgres();
        process.kill(postgres.pid, 'SIGSTOP');
        const children = await childrenOf(postgres);
        // The death of a gate's session must not let the work behind it commit.
        for (const pid of children) await signal(pid, 'SIGSTOP');
        for (const pid of [...children, postgres.pid]) await signal(pid, 'SIGKILL');
        await expect.poll(async () => (await bank.send('/clients')).status).toBe(200);
      },
    };
  } catch (error) {
    await installation.remove();
    throw error;
  }
}
