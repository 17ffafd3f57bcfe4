import { lookup, Resolver } from 'node:dns/promises';

export const publicResolver = new Resolver({ timeout: 2000, tries: 2 });

/**
 * A name's addresses, or none. Only a name that the bank allows goes to the system's resolver, which knows the
 * hosts file and the search domains. It runs on a few shared threads, which a stranger's slow name server could hold.
 */
export async function resolveHost(name: string, { allowed }: { allowed: boolean }): Promise<string[]> {
  const questions = allowed
    ? [lookup(name, { all: true }).then((found) => found.map(({ address }) => address))]
    : [publicResolver.resolve4(name), publicResolver.resolve6(name)];
  const answers = await Promise.allSettled(questions);
  return answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
}
