import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { demoTest as test, expect } from './support/fixtures';
import { goTo, stat } from './support/pages';

// A trace would keep a copy of the accessibility checker for every page.
test.use({ trace: 'off' });

async function signInAs(page: Page, role: string) {
  await page.goto('/sign-in');
  await page.getByRole('button', { name: role }).click();
  await expect(page.getByRole('heading', { name: 'Home', level: 1 })).toBeVisible();
}

async function expectSound(page: Page) {
  await expect(page.getByRole('heading', { level: 1 })).not.toHaveText(/not found|went wrong/);
  await expect(page).toHaveTitle(/\S/);
  // A mail is shown in a frame that runs no script, where the checker would wait for ever.
  const { violations } = await new AxeBuilder({ page })
    .exclude('iframe')
    .withTags(['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'])
    .analyze();
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    page.url(),
  ).toEqual([]);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth),
    page.url(),
  ).toBeLessThanOrEqual(0);
}

const LOOKS = [
  { role: 'Client admin', viewport: { width: 390, height: 844 }, colorScheme: 'dark' },
  { role: 'Bank admin', viewport: { width: 1440, height: 900 }, colorScheme: 'light' },
] as const;

for (const { role, viewport, colorScheme } of LOOKS) {
  test(`every page in the menu is sound for a ${role.toLowerCase()} at ${viewport.width} px, ${colorScheme}`, async ({
    page,
  }) => {
    test.slow();
    const errors = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    await signInAs(page, role);
    const links = await page.getByRole('navigation', { name: 'Main' }).getByRole('link').all();
    const paths = await Promise.all(links.map((link) => link.getAttribute('href')));
    expect(paths.length).toBeGreaterThan(5);

    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    for (const path of paths) {
      await page.goto(path);
      await expectSound(page);
      const rowLinks = page.locator('[data-row-link]');
      if ((await rowLinks.count()) === 0) continue;
      await page.goto(await rowLinks.first().getAttribute('href'));
      await expectSound(page);
    }
    expect(errors).toEqual([]);
  });
}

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
