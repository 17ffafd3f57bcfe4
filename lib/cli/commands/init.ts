import { Command } from 'commander';
import type { InitOptions } from '../run-init';

export function initCommand(): Command {
  return new Command('init')
    .description('Create the bank in an empty database, and exit')
    .requiredOption('--bank-name <name>', "the bank's name, as its clients know it")
    .requiredOption('--routing <number>', "the bank's nine-digit routing number")
    .requiredOption('--time-zone <zone>', 'the zone of its cutoffs, such as America/Chicago')
    .requiredOption('--admin-email <address>', "the first bank admin's email address")
    .option('--sandbox', 'make a bank for trials, whose clock can be set', false)
    .option('--json', 'print the API key and the set-up link as JSON', false)
    .action(async (options: InitOptions) => {
      const { runInit } = await import('../run-init');
      await runInit(options);
    });
}
