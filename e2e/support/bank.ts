import { type Browser, expect, type Page } from '@playwright/test';
import type { Sandbox } from './fixtures';

export const PASSWORD = 'correct horse battery';

/** Drives a sandbox through its API, as the bank's admin, for what a test is not about. */
export function bankOf(sandbox: Sandbox, browser: Browser) {
  let people = 0;

  async function post(path: string, body: object | string) {
    const response = await fetch(`${sandbox.origin}/api/v1${path}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${sandbox.apiKey}` },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    const answer = await response.json();
    expect(response.ok, JSON.stringify(answer)).toBe(true);
    return answer;
  }

  return {
    post,
    setClock: (now: string) => post('/sandbox/clock', { now }),
    present: (csv: string) => post('/presentment-files?name=presented.csv&wait=true', csv),
    upload: (clientId: string, csv: string) =>
      post(`/issue-files?clientId=${clientId}&layout=standard-csv&name=issues.csv&wait=true`, csv),

    async addClient(name: string, accounts: object[]): Promise<string> {
      const { id: clientId } = await post('/clients', { name });
      for (const account of accounts) await post('/accounts', { clientId, ...account });
      return clientId;
    },

    /** Invites a person, who accepts in a browser of their own and is then signed in. */
    async invite(user: object, viewport?: { width: number; height: number }): Promise<Page> {
      const { setupUrl } = await post('/users', { email: `person${++people}@example.com`, ...user });
      const page = await browser.newPage({ baseURL: sandbox.origin, ...(viewport && { viewport }) });
      await page.goto(setupUrl);
      await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
      await page.getByLabel('Repeat the password').fill(PASSWORD);
      await page.getByRole('button', { name: 'Save and sign in' }).click();
      await expect(page.getByRole('heading', { name: 'Home', level: 1 })).toBeVisible();
      return page;
    },
  };
}
