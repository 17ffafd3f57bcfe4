import { Command, InvalidArgumentError, Option } from 'commander';
import { isCalendarDate } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import type { InspectOptions } from './inspect/choose-reading';

function accountArgument(text: string): string {
  if (/^\d+$/.test(text) && /[1-9]/.test(text) && text.length <= LIMITS.accountDigits) return text;
  throw new InvalidArgumentError(`An account number is 1 to ${LIMITS.accountDigits} digits.`);
}

function dateArgument(text: string): string {
  if (isCalendarDate(text)) return text;
  throw new InvalidArgumentError('Write the date like 2026-12-31.');
}

export function inspectCommand(): Command {
  return new Command('inspect')
    .description('Read a file, without a database, and show what it holds')
    .argument('<file>', 'an issue file or a presentment file')
    .addOption(new Option('--layout <id>', 'a built-in layout, as "layouts" lists').conflicts('mapping'))
    .option('--mapping <file>', 'a mapping, as JSON')
    .option('--account <number>', 'the account, where the file has none', accountArgument)
    .option('--issue-date <date>', 'the issue date, where the file has none', dateArgument)
    .option('--json', 'print every record and problem as JSON')
    .action(async (path: string, options: InspectOptions, command: Command) => {
      const { inspectFile } = await import('./inspect/inspect-file');
      await inspectFile(path, options, (message) => command.error(`error: ${message}`, { exitCode: 2 }));
    });
}
