import { Command, CommanderError } from 'commander';
import { isRefusal } from '@/lib/core/errors';
import { StartupError } from '@/lib/core/startup-error';
import manifest from '@/package.json';

const EXIT_CODES = { done: 0, refused: 1, wrongUsage: 2 } as const;

/** Commander does not pass this setting on to commands that were built apart from their parent. */
function throwInsteadOfExiting(command: Command): Command {
  command.commands.forEach(throwInsteadOfExiting);
  return command.exitOverride();
}

function program(): Command {
  return new Command('positive-pay').description(manifest.description).version(manifest.version);
}

function report(error: unknown): number {
  if (error instanceof CommanderError) {
    return error.exitCode === 0 ? EXIT_CODES.done : EXIT_CODES.wrongUsage;
  }
  console.error(error instanceof StartupError || isRefusal(error) ? error.message : error);
  return EXIT_CODES.refused;
}

export async function main(argv: readonly string[]): Promise<void> {
  try {
    await throwInsteadOfExiting(program()).parseAsync(argv);
  } catch (error) {
    process.exitCode = report(error);
  }
}
