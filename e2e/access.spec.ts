import { bankOf, PASSWORD } from './support/bank';
import { expect, test } from './support/fixtures';

test('people see only their own, and only while signed in', async ({ sandbox, browser, page }) => {
  const bank = bankOf(sandbox, browser);
  const ownerId = await bank.addClient('Ostrelle Millworks', [
    { number: '4100200300', nickname: 'Payables' },
  ]);
  const clientId = await bank.addClient('Bexwater Dental', [{ number: '5200300400', nickname: 'Operating' }]);
  const file = await bank.upload(
    ownerId,
    'account,check_number,amount,issue_date\n4100200300,1,5.00,2026-11-20\n',
  );

  await test.step('a visitor is sent to sign in, and is offered no sample sign-in', async () => {
    await page.goto(`/issue-files/${file.id}`);
    await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
    await expect(page.getByRole('button').filter({ hasText: /./ })).toHaveText(['Sign in']);
  });

  await test.step("another client's file, and the bank's pages, are not found", async () => {
    const stranger = await bank.invite({ name: 'Stranger', role: 'client_admin', clientId });
    for (const path of [
      `/issue-files/${file.id}`,
      `/api/v1/issue-files/${file.id}/original`,
      '/presentment',
    ]) {
      expect((await stranger.request.get(path)).status(), path).toBe(404);
    }
  });

  await test.step('a wrong password keeps the address, and the right one signs in', async () => {
    await page.getByLabel('Email').fill('person1@example.com');
    await page.getByLabel('Password', { exact: true }).fill('not the password');
    await page.getByRole('button', { name: 'Sign in' }).click();
    await expect(page.getByText('That email address and password do not match.')).toBeVisible();
    await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
    await page.getByRole('button', { name: 'Sign in' }).click();
    await expect(page).toHaveURL(`/issue-files/${file.id}`);
    await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
  });

  await test.step('after signing out, a copy of the cookie is worthless', async () => {
    const cookies = await page.context().cookies();
    await page.getByRole('button', { name: 'Sign out' }).click();
    await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
    await page.context().addCookies(cookies);
    expect((await page.request.get('/api/v1/checks')).status()).toBe(401);
  });

  await test.step('the set-up link works once', async () => {
    await page.goto(sandbox.setupUrl);
    await page.getByLabel('Password', { exact: true }).fill('short');
    await page.getByLabel('Repeat the password').fill('short');
    await page.getByRole('button', { name: 'Save and sign in' }).click();
    await expect(page.getByText('Use at least 12 characters.')).toBeVisible();
    await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
    await page.getByLabel('Repeat the password').fill(PASSWORD);
    await page.getByRole('button', { name: 'Save and sign in' }).click();
    await expect(page.getByRole('link', { name: 'Presentment log' }).first()).toBeVisible();
    await page.goto(sandbox.setupUrl);
    await expect(page.getByRole('heading', { name: 'This link no longer works' })).toBeVisible();
  });
});
