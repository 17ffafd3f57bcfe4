import type { Page } from '@playwright/test';
import { crawl } from './every-page/crawl';
import { openInspector } from './every-page/inspect';
import { PAGES, pageAt } from './every-page/routes';
import { demoTest as test, expect } from './support/fixtures';
import { goTo, stat } from './support/pages';

/** A page is inspected as the first of these who is led to it. Each has a home page and a menu of their own. */
const ROLES = ['Client admin', 'Bank admin', 'Bank operator', 'Client user', 'Auditor', 'Teller'];

async function signInAs(page: Page, role: string) {
  await page.goto('/sign-in');
  await page.getByRole('button', { name: role }).click();
  await expect(page.getByRole('navigation', { name: 'Main' })).toBeVisible();
}

test('every page is accessible, quiet and fits a phone, and no role is offered a dead link', async ({
  browser,
  demo,
}) => {
  test.setTimeout(900_000);
  const inspected = new Set<string>();
  const faults: string[] = [];

  async function inspectAll(page: Page, who: string, addresses: string[]) {
    const inspect = await openInspector(page);
    for (const address of addresses) {
      if (address !== '/' && inspected.has(pageAt(address))) continue;
      inspected.add(pageAt(address));
      faults.push(...(await inspect(address)).map((fault) => `${who}, ${address}: ${fault}`));
      const astray = await page.request.get(`${address}${address.includes('?') ? '&' : '?'}cursor=x`);
      if (astray.status() >= 500) faults.push(`${who}, ${address}: fails on a cursor that is not its own`);
    }
  }

  const tabs = new Map<string, Page>();
  for (const role of ROLES) {
    const page = await browser.newPage({ baseURL: demo.origin });
    tabs.set(role, page);
    await signInAs(page, role);
    const { addresses, deadLinks } = await crawl(page.request);
    faults.push(...deadLinks.map((fault) => `${role}: ${fault}`));
    await inspectAll(page, role, addresses);
  }

  async function asBankAdmin(method: string, path: string, data?: object) {
    const { request } = tabs.get('Bank admin');
    const response = await request.fetch(`/api/v1${path}`, {
      method,
      data,
      headers: { origin: demo.origin },
    });
    await expect(response).toBeOK();
    return response.json();
  }

  // The sample clients are all set up, so little or nothing links to their onboarding.
  const { data: clients } = await asBankAdmin('GET', '/clients');
  const onboarding = `/clients/${clients[0].id}/onboarding`;
  await inspectAll(tabs.get('Bank admin'), 'Bank admin', [onboarding, `${onboarding}/mapping`]);

  const visitor = await browser.newPage({ baseURL: demo.origin });
  const { setupUrl } = await asBankAdmin('POST', '/users', {
    name: 'New Teller',
    email: 'new@example.com',
    role: 'teller',
  });
  await inspectAll(visitor, 'A visitor', ['/sign-in', '/sign-in/forgot', new URL(setupUrl).pathname]);

  await asBankAdmin('PATCH', '/bank/sign-in-settings', { secondFactorRule: 'staff' });
  const teller = await browser.newPage({ baseURL: demo.origin });
  await teller.goto('/sign-in');
  await teller.getByRole('button', { name: 'Teller' }).click();
  await teller.waitForURL(/second-step/);
  await inspectAll(teller, 'A teller', ['/sign-in/second-step']);

  for (const page of [...tabs.values(), visitor, teller]) await page.close();
  expect.soft(faults).toEqual([]);
  expect(
    PAGES.filter((route) => !inspected.has(route)),
    'pages that no link in the demo leads to',
  ).toEqual([]);
});

test('a check and a debit are returned together, for the one reason that they share', async ({ page }) => {
  await signInAs(page, 'Client admin');
  await goTo(page, 'Exceptions');
  for (const name of [/^Select check/i, /^Select an ACH debit/])
    await page.getByRole('checkbox', { name }).first().check();
  await page.getByRole('button', { name: 'Return selected' }).click();

  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('For any other, return them separately');
  await dialog.getByRole('radio', { name: 'Stop payment' }).check();
  await dialog.getByRole('button', { name: /^Return 2 items/ }).click();
  await expect(page.getByText('2 items will be returned.')).toBeVisible();
});

test('a visitor moves the clock to the cutoff, and then to the next morning', async ({ page }) => {
  test.slow();
  await signInAs(page, 'Client admin');
  await goTo(page, 'Exceptions');
  await expect(stat(page, 'Cutoff')).toContainText('left');

  await page.getByRole('button', { name: 'Skip to the cutoff' }).click();
  await expect(page.getByText('The cutoff has passed, and this page is read-only')).toBeVisible();

  await page.getByRole('button', { name: 'Next banking morning' }).click();
  // The morning's checks are drawn and then read, which outlasts an ordinary step.
  await expect(stat(page, 'Cutoff')).toContainText('left', { timeout: 0 });
  await expect(page.getByRole('button', { name: /^Pay \$/ })).toBeVisible();
});
