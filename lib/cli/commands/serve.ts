import { Command } from 'commander';

async function offerSetupLink(): Promise<string | null> {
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
      await runServer({ purpose: 'bank', worker, prepare: offerSetupLink });
    });
}
