import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { bankOf } from './support/bank';
import { expect, test } from './support/fixtures';
import { goTo, row } from './support/pages';

async function expectSound(page: Page): Promise<void> {
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth)).toBe(0);
}

test('a visitor reads the API reference, which loads nothing from elsewhere', async ({ sandbox, page }) => {
  const origins = new Set<string>();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));

  await page.goto('/api-reference');
  await page.getByLabel('Find a route').fill('pay return');
  await page.getByRole('button', { name: 'Search' }).click();
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['Exceptions']);
  await expectSound(page);

  await page.getByRole('link', { name: 'Pay or return an exception' }).click();
  const route = page.locator('#decideException');
  await expect(route.getByText('curl -X POST')).toBeInViewport();
  await expect(route.getByRole('row', { name: 'decision required' })).toContainText('return');
  await route.getByText('Fields of the answer').click();
  await expect(route.getByRole('row', { name: 'deadline required' })).toContainText('instant');

  await goTo(page, 'Webhook events');
  await page.getByText('Fields of data').first().click();
  await page.setViewportSize({ width: 390, height: 844 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectSound(page);
  expect([...origins]).toEqual([sandbox.origin]);
});

test('an admin expects a file, and is told when it has not come', async ({ sandbox, browser }) => {
  const bank = bankOf(sandbox, browser);
  await bank.setClock('2026-12-01T15:00:00Z');
  const clientId = await bank.addClient('Harbor Supply', [{ number: '4100200300', nickname: 'Payables' }]);
  const page = await bank.invite({ name: 'Treasurer', role: 'client_admin', clientId });

  await page.goto('/issue-files');
  await page.getByRole('link', { name: 'Expected files' }).click();
  await page.getByRole('button', { name: 'Expect a file' }).click();
  await page.getByLabel('Name').fill('Payroll');
  await page.getByLabel('Chosen weekdays').check();
  await page.getByRole('button', { name: 'Expect this file' }).click();
  await expect(page.getByText('Choose at least one weekday.')).toBeVisible();
  await page.getByLabel('Tuesday').check();
  await page.getByRole('button', { name: 'Expect this file' }).click();
  await expect(row(page, 'Payroll')).toContainText('Tuesday');

  await page.getByRole('button', { name: 'Actions for Payroll' }).click();
  await page.getByRole('menuitem', { name: 'Edit' }).click();
  await page.getByLabel('Due by').fill('10:00');
  await page.getByRole('button', { name: 'Save the changes' }).click();
  await expect(row(page, 'Payroll')).toContainText('10:00 AM');

  await bank.setClock('2026-12-01T16:00:00Z');
  await page.goto('/alerts');
  await expect(page.getByText('The expected file “Payroll” has not come')).toBeVisible();
});
