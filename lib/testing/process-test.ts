import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, onTestFinished } from 'vitest';
import { Installation, type InstallationOptions } from './installation';

/** An installation that is removed when the calling test ends. */
export async function install(options?: InstallationOptions): Promise<Installation> {
  const installation = await Installation.create(options);
  onTestFinished(() => installation.remove());
  return installation;
}

export async function childrenOf(parent: { pid?: number }): Promise<number[]> {
  const { stdout } = await promisify(execFile)('pgrep', ['-P', String(parent.pid)]).catch((error) => {
    if (error.code === 1) return { stdout: '' };
    throw error;
  });
  return stdout.split('\n').filter(Boolean).map(Number);
}

export interface IssueFileSender {
  /** Sends a file of one new check, and answers with a way to read the file's status. */
  send(): Promise<() => Promise<string>>;
}

/** Opens a client and an account through the API: the least that gives a worker something to do. */
export async function openAccount({ origin }: Installation, apiKey: string): Promise<IssueFileSender> {
  async function call(path: string, body?: string, type = 'application/json') {
    const answer = await fetch(`${origin}/api/v1${path}`, {
      method: body ? 'POST' : 'GET',
      headers: { Authorization: `Bearer ${apiKey}`, 'Content-Type': type },
      body,
    });
    expect(answer.ok, await answer.clone().text()).toBe(true);
    return answer.json();
  }

  const { id: clientId } = await call('/clients', JSON.stringify({ name: 'Harbor Supply' }));
  await call('/accounts', JSON.stringify({ clientId, number: '4100200300', nickname: 'Operating' }));
  let serial = 1000;
  return {
    async send() {
      const file = `account,check_number,amount,issue_date\n4100200300,${++serial},12.50,2026-01-05\n`;
      const query = new URLSearchParams({ name: 'checks.csv', layout: 'standard-csv', clientId });
      const { id } = await call(`/issue-files?${query}`, file, 'text/csv');
      return async () => (await call(`/issue-files/${id}`)).status;
    },
  };
}
