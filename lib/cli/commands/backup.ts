import { Command } from 'commander';
import type { BackupOptions } from '../run-backup';

export function backupCommand(): Command {
  return new Command('backup')
    .description('Write the whole bank to one file. The server may go on running')
    .argument('<file>', "the file to write, which is as sensitive as the bank's data")
    .option('--overwrite', 'replace the file if it exists', false)
    .option('--no-secret', 'leave out the generated secret, which must then be kept elsewhere')
    .action(async (file: string, options: BackupOptions) => {
      const { runBackup } = await import('../run-backup');
      await runBackup(file, options);
    });
}
