import { Command } from 'commander';

const HOLDS_THE_DEMO = `This database holds the demo's sample bank, which lets anyone in as its admin.
For a real bank, set another DATA_DIR or DATABASE_URL.`;

async function warnWithoutMail(): Promise<void> {
  const [{ log }, { readSettings }] = await Promise.all([
    import('@/lib/core/log'),
    import('@/lib/core/settings'),
  ]);
  if (readSettings().SMTP_URL === undefined) {
    log.warn('No alert will be emailed until SMTP_URL and MAIL_FROM are set. Mail is kept in the outbox');
  }
}

async function prepareBank(): Promise<string | null> {
  await warnWithoutMail();
  const { findBank } = await import('@/lib/bank/get-bank');
  if ((await findBank())?.mode === 'demo') return HOLDS_THE_DEMO;
  const { offerSetup } = await import('@/lib/bank/offer-setup');
  const link = await offerSetup();
  return link && `No bank is set up yet. This link sets one up, and works once:\n${link}`;
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('Migrate the database, then run the web server and a worker')
    .option('--no-worker', 'run the web server alone')
    .action(async ({ worker }: { worker: boolean }) => {
      const { runServer } = await import('../run-server');
      await runServer({ purpose: 'bank', worker, prepare: prepareBank });
    });
}
