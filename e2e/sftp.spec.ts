import { generateKeyPair } from '../lib/mailboxes/keys/key-pair';
import { bankOf } from './support/bank';
import { expect, test } from './support/fixtures';
import { goTo, row } from './support/pages';

test('a treasurer adds a key, and adds, changes and deletes a folder', async ({ sandbox, browser }) => {
  const bank = bankOf(sandbox, browser);
  const clientId = await bank.addClient('Ostrelle Millworks', [
    { number: '4100200300', nickname: 'Payables' },
  ]);
  const page = await bank.invite({ name: 'Treasurer', role: 'client_admin', clientId });
  const dialog = page.getByRole('dialog');
  await goTo(page, 'SFTP');
  await expect(page.getByText('SFTP is not turned on')).toBeVisible();

  await test.step('a private key is refused, and its public half is taken', async () => {
    const { publicKey, privateKey } = generateKeyPair('ed25519');
    await page.getByRole('button', { name: 'Add a key' }).click();
    await expect(dialog.getByRole('checkbox', { checked: true }).first()).toBeVisible();
    await dialog.getByRole('textbox', { name: 'Name' }).fill('Ledger');
    await dialog.getByLabel('Public key').fill(privateKey);
    await dialog.getByRole('button', { name: 'Add the key' }).click();
    await expect(dialog).toContainText('That is a private key');
    await dialog.getByLabel('Public key').fill(publicKey);
    await dialog.getByRole('button', { name: 'Add the key' }).click();
    await expect(row(page, 'Ledger')).toContainText('SHA256:');
  });

  await test.step('a change to a folder keeps its account', async () => {
    const choose = async (action: string) => {
      await page.getByRole('button', { name: 'Actions for /inbound/payables' }).click();
      await page.getByRole('menuitem', { name: action }).click();
    };
    await page.getByRole('button', { name: 'Add a folder' }).click();
    await dialog.getByRole('textbox', { name: 'Name' }).fill('payables');
    await dialog.getByLabel('Read its files as').selectOption('standard-csv');
    await dialog.getByRole('combobox', { name: 'Account' }).selectOption({ index: 1 });
    await dialog.getByRole('button', { name: 'Add the folder' }).click();
    await choose('Change');
    await dialog.getByLabel('Take a file only when it is renamed').check();
    await dialog.getByRole('button', { name: 'Save the folder' }).click();
    await expect(row(page, '/inbound/payables')).toContainText(/Payables ••0300.*When renamed/);
    await choose('Delete');
    await dialog.getByRole('button', { name: 'Delete the folder' }).click();
    await expect(page.getByText('No folders yet')).toBeVisible();
  });
});
