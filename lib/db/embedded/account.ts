import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { StartupError } from '@/lib/core/startup-error';

export interface Account {
  uid: number;
  gid: number;
}

/** `initdb` needs a user that the system knows by name, so an unused number will not do. */
const CANDIDATES = ['postgres', 'nobody'];

async function findAccount(name: string): Promise<Account | null> {
  const id = async (flag: string): Promise<number> =>
    Number((await promisify(execFile)('id', [flag, name])).stdout);
  try {
    return { uid: await id('-u'), gid: await id('-g') };
  } catch {
    return null;
  }
}

/** Postgres refuses to run as root, who must borrow an account. Null for anyone else. */
export async function borrowedAccount(): Promise<Account | null> {
  if (process.getuid?.() !== 0) return null;
  for (const name of CANDIDATES) {
    const account = await findAccount(name);
    if (account) return account;
  }
  throw new StartupError(
    'Postgres cannot run as root and there is no "postgres" or "nobody" user: start as another user, or set DATABASE_URL.',
  );
}
