import { inspect } from 'node:util';
import { Command, CommanderError } from 'commander';
import { errorCode } from '@/lib/core/error-code';
import { isRefusal } from '@/lib/core/errors';
import { optimiseWasmLater } from '@/lib/core/optimise-wasm-later';
import { scrub } from '@/lib/core/scrub';
import { StartupError } from '@/lib/core/startup-error';
import manifest from '@/package.json';
import { auditCommand } from './commands/audit';
import { backupCommand } from './commands/backup';
import { demoCommand } from './commands/demo';
import { initCommand } from './commands/init';
import { inspectCommand } from './commands/inspect';
import { layoutsCommand } from './commands/layouts';
import { restoreCommand } from './commands/restore';
import { serveCommand } from './commands/serve';
import { workerCommand } from './commands/worker';

const EXIT_CODES = { done: 0, refused: 1, wrongUsage: 2 } as const;

/** Commander does not pass this setting on to commands that were built apart from their parent. */
function throwInsteadOfExiting(command: Command): Command {
  command.commands.forEach(throwInsteadOfExiting);
  return command.exitOverride();
}

function program(): Command {
  return new Command('positive-pay')
    .description(manifest.description)
    .version(manifest.version)
    .addCommand(demoCommand())
    .addCommand(initCommand())
    .addCommand(serveCommand())
    .addCommand(workerCommand())
    .addCommand(auditCommand())
    .addCommand(backupCommand())
    .addCommand(restoreCommand())
    .addCommand(inspectCommand())
    .addCommand(layoutsCommand());
}

function report(error: unknown): number {
  if (error instanceof CommanderError) {
    return error.exitCode === 0 ? EXIT_CODES.done : EXIT_CODES.wrongUsage;
  }
  console.error(error instanceof StartupError || isRefusal(error) ? error.message : scrub(inspect(error)));
  return EXIT_CODES.refused;
}

/** A reader such as `head` may leave before the output ends. */
function ignoreClosedPipe(error: Error): void {
  if (errorCode(error) !== 'EPIPE') throw error;
}

export async function main(argv: readonly string[]): Promise<void> {
  optimiseWasmLater();
  process.stdout.on('error', ignoreClosedPipe);
  try {
    await throwInsteadOfExiting(program()).parseAsync(argv);
  } catch (error) {
    process.exitCode = report(error);
  }
  // Work that a stop left behind would keep the process alive, so it ends once its output is out.
  process.stdout.write('', () => process.exit());
}
