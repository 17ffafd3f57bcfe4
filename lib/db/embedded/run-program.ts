import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { open } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import type { Account } from './account';

/** The descriptor after standard input, output and error. */
const INHERITED_FOLDER = '/proc/self/fd/3';

export interface Invocation {
  program: string;
  account: Account | null;
  folder: string;
  /** Is given the path by which the program must name `folder`. */
  parameters: (folder: string) => string[];
}

/**
 * Runs one of Postgres's programs, and answers with its complaint, or null if it succeeded.
 *
 * A borrowed account may be barred from the way to the folder, by root's home for one. On Linux it
 * inherits the folder already open instead, so nothing on the way has to be opened up to others.
 */
export async function runProgram({
  program,
  account,
  folder,
  parameters,
}: Invocation): Promise<string | null> {
  const inherited = account && process.platform === 'linux' ? await open(folder) : null;
  try {
    const child = spawn(program, parameters(inherited ? INHERITED_FOLDER : folder), {
      ...account,
      cwd: '/',
      // The operator's own PG… variables are meant for another server, and our secrets for none.
      env: { NODE_ENV: 'production', PATH: process.env.PATH, LC_ALL: 'C', TZ: 'UTC' },
      stdio: ['ignore', 'ignore', 'pipe', inherited?.fd ?? 'ignore'],
      // Ctrl-C reaches the terminal's whole process group, and Postgres must be the last to stop.
      detached: true,
    });
    const [complaint] = await Promise.all([child.stderr ? text(child.stderr) : '', once(child, 'exit')]);
    return child.exitCode === 0 ? null : (complaint.trim().split('\n')[0] ?? '');
  } catch (error) {
    return String(error);
  } finally {
    await inherited?.close();
  }
}
