import { Command } from 'commander';

export function workerCommand(): Command {
  return new Command('worker')
    .description('Run a worker alone: it processes files and applies cutoffs')
    .option('--check', 'start nothing, and exit with 0 only if a worker on this machine is alive', false)
    .action(async ({ check }: { check: boolean }) => {
      if (check) {
        const { runWorkerCheck } = await import('../run-worker-check');
        await runWorkerCheck();
        return;
      }
      const { runWorkerAlone } = await import('../run-worker-alone');
      await runWorkerAlone();
    });
}
