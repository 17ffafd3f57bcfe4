import { demoTest as test, expect } from '../support/fixtures';

test.use({ viewport: { width: 1440, height: 1080 } });

test('the pictures in the README and the manual', async ({ page }) => {
  await page.goto('/sign-in');
  await page.getByRole('button', { name: 'Client admin' }).click();
  await page.getByRole('link', { name: 'Review exceptions' }).click();
  await page.getByRole('row').filter({ hasText: 'Payee mismatch' }).getByRole('link').click();
  await expect(page.locator('[data-payee-region]')).toBeVisible();
  await expect(page.getByAltText('The front of the check')).not.toHaveJSProperty('naturalWidth', 0);
  await page.mouse.move(0, 0);
  await page.screenshot({ path: 'docs/images/exceptions.png', animations: 'disabled' });
});
