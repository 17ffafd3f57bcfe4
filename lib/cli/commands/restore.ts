import { Command, InvalidArgumentError } from 'commander';
import type { RestoreOptions } from '../run-restore';

function parseCount(text: string): number {
  if (!/^\d{1,6}$/.test(text)) throw new InvalidArgumentError('Give a whole number below a million.');
  return Number(text);
}

export function restoreCommand(): Command {
  return new Command('restore')
    .description('Load a backup into an empty database, whole or not at all')
    .argument('<file>', 'a file that "backup" wrote')
    .option('--check', 'only check that the file is intact, without a database', false)
    .option('--skip-interchanges <count>', 'pass over EDI control numbers used since the backup', parseCount)
    .option('--other-secret', 'accept another APP_SECRET, and lose what was encrypted under the old', false)
    .action(async (file: string, options: RestoreOptions) => {
      const { runRestore } = await import('../run-restore');
      await runRestore(file, options);
    });
}
