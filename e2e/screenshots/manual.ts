import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { demoTest as test, expect } from '../support/fixtures';
import { goTo } from '../support/pages';

test.use({ viewport: { width: 1280, height: 800 } });

async function signInAs(page: Page, role: string) {
  await page.goto('/sign-in');
  await page.getByRole('button', { name: role }).click();
  await expect(page.getByRole('navigation', { name: 'Main' })).toBeVisible();
}

/** With a palette, which keeps a picture to about a third of its size. */
async function save(page: Page, name: string) {
  await page.mouse.move(0, 0);
  const picture = await page.screenshot({ animations: 'disabled' });
  await sharp(picture).png({ palette: true, dither: 0 }).toFile(`docs/images/${name}.png`);
}

test('the pictures in the README and the client guide', async ({ page }) => {
  await signInAs(page, 'Client admin');
  await expect(page.getByText('Recent issued check files')).toBeVisible();
  // The outstanding checks are counted after the page is drawn, and a load ends only when they are in.
  await page.reload();
  await save(page, 'client-home');

  await page.setViewportSize({ width: 1440, height: 1080 });
  await page.getByRole('link', { name: 'Review exceptions' }).click();
  await page.getByRole('row').filter({ hasText: 'Payee mismatch' }).getByRole('link').click();
  await expect(page.locator('[data-payee-region]')).toBeVisible();
  await expect(page.getByAltText('The front of the check')).not.toHaveJSProperty('naturalWidth', 0);
  await save(page, 'exceptions');
});

test('the picture in the operator guide', async ({ page }) => {
  await signInAs(page, 'Bank operator');
  await expect(page.getByText('Items presented')).toBeVisible();
  await save(page, 'operator-home');
});

test('the picture in the admin guide', async ({ page }) => {
  await signInAs(page, 'Bank admin');
  await goTo(page, 'Clients');
  await expect(page.getByText('Onboard a client')).toBeVisible();
  await save(page, 'clients');
});
