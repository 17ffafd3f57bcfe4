import { bankOf, PASSWORD } from './support/bank';
import { expect, test } from './support/fixtures';
import { goTo, row } from './support/pages';

test("a client's admin invites a clerk, takes a right away and disables them", async ({
  sandbox,
  browser,
}) => {
  const bank = bankOf(sandbox, browser);
  const clientId = await bank.addClient('Ostrelle Millworks', [
    { number: '4100200300', nickname: 'Payables' },
    ...Array.from({ length: 9 }, (_, index) => ({ number: `510020030${index}`, nickname: `Store ${index}` })),
  ]);
  const admin = await bank.invite({ name: 'Treasurer', role: 'client_admin', clientId });
  const clerk = await browser.newPage({ baseURL: sandbox.origin });
  const dialog = admin.getByRole('dialog');
  const payables = dialog.getByRole('group', { name: 'Payables ••0300' });
  const menu = clerk.getByRole('navigation', { name: 'Main' });

  await test.step('the clerk is invited to one account', async () => {
    await goTo(admin, 'Users');
    await admin.getByRole('button', { name: 'Invite a user' }).click();
    await dialog.getByLabel('Name').fill('Clerk');
    await dialog.getByLabel('Email address').fill('clerk@example.com');
    await dialog.getByRole('group', { name: 'All accounts' }).getByLabel('View').uncheck();
    await dialog.getByLabel('Find an account').fill('pay');
    await admin.keyboard.press('Tab');
    await admin.keyboard.press('Enter');
    await payables.getByLabel('View').check();
    await payables.getByLabel('Add checks').check();
    await dialog.getByRole('button', { name: 'Send the invitation' }).click();

    await clerk.goto(await dialog.getByLabel('Invitation link').inputValue());
    await dialog.getByRole('button', { name: 'Done' }).click();
    await expect(row(admin, 'clerk@example.com')).toContainText(/1 account.*Invited/);
    await clerk.getByLabel('Password', { exact: true }).fill(PASSWORD);
    await clerk.getByLabel('Repeat the password').fill(PASSWORD);
    await clerk.getByRole('button', { name: 'Save and sign in' }).click();
    await expect(menu.getByRole('link', { name: 'Add checks' })).toBeVisible();
    await expect(menu.getByRole('link', { name: 'Users' })).toBeHidden();
  });

  await test.step('a right that is taken away is gone at the next request', async () => {
    await admin.getByRole('link', { name: 'Clerk' }).click();
    await admin.getByRole('button', { name: 'Change entitlements' }).click();
    await dialog.getByRole('button', { name: /^Payables/ }).click();
    await payables.getByLabel('Add checks').uncheck();
    await dialog.getByRole('button', { name: 'Save the entitlements' }).click();
    await expect(dialog).toBeHidden();
    await clerk.reload();
    await expect(menu.getByRole('link', { name: 'Check search' })).toBeVisible();
    await expect(menu.getByRole('link', { name: 'Add checks' })).toBeHidden();
  });

  await test.step('once disabled, the clerk is signed out', async () => {
    await admin.getByRole('button', { name: 'Disable' }).click();
    await dialog.getByRole('button', { name: 'Disable the user' }).click();
    await expect(admin.getByRole('button', { name: 'Enable' })).toBeVisible();
    await clerk.reload();
    await expect(clerk).toHaveURL(/\/sign-in/);
  });
});
