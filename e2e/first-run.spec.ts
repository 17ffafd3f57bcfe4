import { expect, test } from '@playwright/test';
import { Installation } from '@/lib/testing/installation';
import { PASSWORD } from './support/bank';

test('an empty server prints a link that sets up a real bank', async ({ page }) => {
  const installation = await Installation.create();
  try {
    const server = await installation.serve();
    await server.printed(/\/welcome\/\S+\s/);
    await page.goto(/http\S+\/welcome\/\S+/.exec(server.stdout)[0]);

    await page.getByLabel('Bank name').fill('Lakeshore Bank');
    await page.getByLabel('Routing number').fill('123456789');
    await page.getByLabel('Time zone').selectOption('Central');
    await page.getByLabel('Your name').fill('First Admin');
    await page.getByLabel('Your email').fill('admin@example.com');
    await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
    await page.getByLabel('Repeat the password').fill(PASSWORD);
    await page.getByRole('button', { name: 'Set up the bank' }).click();
    await expect(page.getByText('correct check digit')).toBeVisible();

    await page.getByLabel('Routing number').fill('123456780');
    await page.getByRole('button', { name: 'Set up the bank' }).click();
    await expect(page.getByText('No presentment files yet')).toBeVisible();
    await expect(page.getByText('Sandbox')).toHaveCount(0);
  } finally {
    await installation.remove();
  }
});
