import { text } from 'node:stream/consumers';
import { bankOf } from './support/bank';
import { expect, test } from './support/fixtures';
import { goTo, row } from './support/pages';

test("a client admin reads a check's history, and verifies their part of the log", async ({
  sandbox,
  browser,
}) => {
  const bank = bankOf(sandbox, browser);
  const clientId = await bank.addClient('Ostrelle Millworks', [
    { number: '4100200300', nickname: 'Payables' },
  ]);
  const page = await bank.invite({ name: 'Treasurer', role: 'client_admin', clientId });

  await goTo(page, 'Add checks');
  await page.getByLabel('Check number').fill('1001');
  await page.getByLabel('Amount').fill('400');
  await page.getByLabel('Payee').fill('Quill & Sons');
  await page.getByRole('button', { name: 'Add the check' }).click();
  await expect(row(page, 'Quill & Sons')).toBeVisible();
  await goTo(page, 'Check search');
  await page.getByRole('link', { name: '1001' }).click();
  await page.getByRole('button', { name: 'Edit' }).click();
  await page.getByLabel('Amount').fill('1,250');
  await page.getByRole('button', { name: 'Save the check' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();

  await page.getByRole('link', { name: 'Audit history' }).click();
  await expect(row(page, 'Amount: $400.00 → $1,250.00')).toContainText(
    /check 1001.*Treasurer.*From 127\.0\.0\.1/,
  );
  await expect(row(page, 'Treasurer')).toHaveCount(2);

  await page.getByRole('button', { name: 'Verify' }).click();
  await expect(page.getByRole('dialog')).toContainText(/The log is intact.*in 1 chain/);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download the heads' }).click();
  expect(await text(await (await download).createReadStream())).toMatch(
    new RegExp(`^${clientId} \\d+ [0-9a-f]{64} "Ostrelle Millworks"\n$`),
  );
});
