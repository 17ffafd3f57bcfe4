import { bankOf } from './support/bank';
import { expect, test } from './support/fixtures';
import { dropFile, goTo, row } from './support/pages';

const CHECKS = `Account,Check No,Amount,Issue Date,Payee
004100200300,1001,125.50,11/20/2026,Acme Supply
004100200300,1002,80.25,11/23/2026,Brightwater Freight
004100200300,1003,1900.10,11/24/2026,Cedar Office Products
`;

test('an operator onboards a client, leaves half-way and resumes', async ({ sandbox, browser }) => {
  test.slow();
  const bank = bankOf(sandbox, browser);
  await bank.setClock('2026-11-27T12:00:00Z');
  const page = await bank.invite({ name: 'Operator', role: 'bank_operator' });
  const press = (name: string | RegExp) => page.getByRole('button', { name }).click();
  const follow = (name: string) => page.getByRole('link', { name, exact: true }).click();

  await test.step('the client, an account and dual approval', async () => {
    await goTo(page, 'Clients');
    await follow('Onboard a client');
    await page.getByLabel('Client name').fill('Ostrelle Millworks');
    await press('Save and continue');
    await press('Add an account');
    await page.getByLabel('Account number').fill('004100200300');
    await page.getByLabel('Nickname').fill('Payables');
    await page.getByRole('radio', { name: 'Payee match' }).check();
    await page.getByLabel('Payee match starts').fill('2026-11-01');
    await page.getByLabel('Review amount').fill('$25,000');
    await press('Add the account');
    await expect(row(page, 'Payables')).toContainText('Payee match, teller');

    await press('Change dual approval');
    await page.getByLabel('Decision to pay').check();
    await page.getByLabel('From this amount up').fill('5,000');
    await press('Save');
    await expect(page.getByText('$5,000.00')).toBeVisible();
  });

  await test.step('more accounts, from a file', async () => {
    await follow('Import');
    await expect(page.getByLabel('File of accounts')).toBeAttached();
    await dropFile(page, 'accounts.csv', 'account,nickname\n4.1E+09,Payroll\n');
    await expect(row(page, 'Line 2')).toContainText('A spreadsheet has shortened this number');
    await dropFile(page, 'accounts.csv', 'account,nickname\n4100200400,Payroll\n');
    await press('Import 1 account');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Onboard Ostrelle Millworks');
    await expect(row(page, 'Payroll')).toBeVisible();
  });

  await test.step('the flow resumes at the file format, and the wizard leads to the trial', async () => {
    await goTo(page, 'Clients');
    await expect(row(page, 'Ostrelle')).toContainText('No file format');
    await follow('Ostrelle Millworks');
    await follow('Resume onboarding');
    await follow('Set up a mapping');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Add a mapping');
    await dropFile(page, 'checks.csv', CHECKS);
    await page.getByLabel('Mapping name').fill('Ledger export');
    await press('Save mapping');
    await expect(page.getByText('It holds 3 items, $2,105.85')).toBeVisible();
    await expect(page.getByRole('button', { name: /^Submit/ })).toHaveCount(0);
    await press('Accept the trial');
  });

  await test.step('the first admin is invited, and nothing was loaded', async () => {
    await press('Invite an admin');
    await page.getByLabel('Name', { exact: true }).fill('Dana Whitlock');
    await page.getByLabel('Email address').fill('dana@example.com');
    await press('Send the invitation');
    await expect(page.getByRole('heading', { name: /Pass this link on|on its way/ })).toBeVisible();
    await page.keyboard.press('Escape');
    await follow('Continue');
    await expect(page.getByText('Ostrelle Millworks is set up')).toBeVisible();
    await follow('Go to the client');
    await follow('Payables');
    await expect(page.getByText('$25,000.00')).toBeVisible();
    await press('Close the account');
    await expect(page.getByText('No checks outstanding')).toBeVisible();
  });
});
