import { demoTest as test, expect } from '../support/fixtures';

test.use({ viewport: { width: 1440, height: 920 } });

test('the pictures in the README and the manual', async ({ page }) => {
  await page.goto('/sign-in');
  await page.getByRole('button', { name: 'Client admin' }).click();
  await page.getByRole('link', { name: 'Review exceptions' }).click();
  await expect(page.getByRole('region', { name: 'Selected exception' })).toBeVisible();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: 'docs/images/exceptions.png', animations: 'disabled' });
});
