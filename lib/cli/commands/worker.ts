import { Command } from 'commander';

export function workerCommand(): Command {
  return new Command('worker')
    .description('Run a worker alone: it processes files and applies cutoffs')
    .action(async () => {
      const { runWorkerAlone } = await import('../run-worker-alone');
      await runWorkerAlone();
    });
}
