import { expect, test } from '@playwright/test';
import sharp from 'sharp';
import { Installation } from '@/lib/testing/installation';
import { PASSWORD } from './support/bank';
import { goTo } from './support/pages';

const wordmark = () =>
  sharp({ create: { width: 800, height: 200, channels: 3, background: '#0b6b4f' } })
    .jpeg()
    .toBuffer();

test('an empty server prints a link that sets up a real bank', async ({ page }) => {
  test.slow();
  const installation = await Installation.create();
  try {
    const server = await installation.serve();
    await server.printed(/\/welcome\/\S+\s/);
    await page.goto(/http\S+\/welcome\/\S+/.exec(server.stdout)[0]);

    await page.getByLabel('Bank name').fill('Lakeshore Bank');
    await page.getByLabel('Main routing number').fill('123456789');
    await page.getByLabel('Time zone').selectOption('Central');
    await page.getByLabel('Other routing numbers').fill('123456793');
    await page.getByLabel('Default cutoff').fill('14:30');
    await page.getByRole('button', { name: 'Add a day' }).click();
    await page.getByLabel('Closed day 1', { exact: true }).fill('2031-12-24');
    await page
      .getByLabel('Logo')
      .setInputFiles({ name: 'logo.jpg', mimeType: 'image/jpeg', buffer: await wordmark() });
    await page.getByLabel('Accent color').fill('#0B6B4F');
    await page.getByLabel('Your name').fill('First Admin');
    await page.getByLabel('Your email').fill('admin@example.com');
    await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
    await page.getByLabel('Repeat the password').fill(PASSWORD);
    await page.getByRole('button', { name: 'Set up the bank' }).click();
    await expect(page.getByText('correct check digit')).toBeVisible();

    await page.getByLabel('Main routing number').fill('123456780');
    await page.getByRole('button', { name: 'Set up the bank' }).click();
    await expect(page.getByText('No presentment files yet')).toBeVisible();
    await expect(page.getByRole('link', { name: 'Onboard a client' })).toBeVisible();
    await expect(page.getByText('Sandbox')).toHaveCount(0);

    await goTo(page, 'Settings');
    await expect(page.getByLabel('Other routing numbers')).toHaveValue('123456793');
    await expect(page.getByLabel('Default cutoff')).toHaveValue('14:30');
    await expect(page.getByLabel('Closed day 1', { exact: true })).toHaveValue('2031-12-24');
    await expect(page.locator('html')).toHaveCSS('--brand', '#0b6b4f');
    await page.getByLabel('Accent color').fill('#7a1f3d');
    await page.getByRole('button', { name: 'Save the settings' }).click();
    await expect(page.locator('html')).toHaveCSS('--brand', '#7a1f3d');

    await page.context().clearCookies();
    await page.reload();
    await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
    await expect(page.getByRole('img', { name: 'Lakeshore Bank' })).toHaveJSProperty('naturalWidth', 384);
    await expect(page.locator('html')).toHaveCSS('--brand', '#7a1f3d');
  } finally {
    await installation.remove();
  }
});
