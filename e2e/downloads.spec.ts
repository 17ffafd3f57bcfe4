import { readFile } from 'node:fs/promises';
import { bankOf } from './support/bank';
import { expect, test } from './support/fixtures';
import { goTo, row } from './support/pages';

test('a treasurer extracts in a layout of their own, and schedules a report', async ({
  sandbox,
  browser,
}) => {
  const bank = bankOf(sandbox, browser);
  await bank.setClock('2026-11-25T15:00:00Z');
  const clientId = await bank.addClient('Ostrelle Millworks', [
    { number: '4100200300', nickname: 'Payables' },
  ]);
  await bank.upload(clientId, 'account,check_number,amount,issue_date\n4100200300,2001,25.00,2026-11-20\n');
  await bank.present('account,check_number,amount,posted_date\n4100200300,2001,25.00,2026-11-24\n');
  const page = await bank.invite({ name: 'Treasurer', role: 'client_admin', clientId });

  await test.step('the preview follows the editor', async () => {
    await goTo(page, 'Paid items extract');
    await page.getByRole('link', { name: 'Add a layout' }).click();
    await page.getByRole('textbox', { name: 'Name' }).fill('Ledger');
    await page.getByLabel('Delimiter').selectOption('Bar');
    await page.getByRole('group', { name: 'Column 2' }).getByRole('button', { name: 'Move up' }).click();
    await expect(page.getByRole('region', { name: 'Preview' })).toContainText('10452|1234567890|12840.50');
    await page.getByRole('button', { name: 'Save the layout' }).click();
  });

  await test.step('an item is new once', async () => {
    await page.getByRole('combobox', { name: 'Layout' }).selectOption('Ledger');
    const saved = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Extract 1 check, $25.00' }).click();
    expect(await readFile(await (await saved).path(), 'utf8')).toContain('2001|4100200300|25.00|2026-11-24');
    await expect(row(page, 'New paid items: Ledger')).toContainText('Ready');
    await expect(page.getByRole('button', { name: 'Nothing new to extract' })).toBeDisabled();
  });

  await test.step("the month's report comes once its books close, and a worker makes one on request", async () => {
    await page.goto('/reports/check-reconciliation');
    await page.getByRole('button', { name: 'Schedule' }).click();
    await page.getByLabel('How often').selectOption('Monthly');
    await page.getByRole('button', { name: 'Add the schedule' }).click();
    await expect(page.getByText('The first file is due on Dec 2, 2026.').first()).toBeVisible();

    await bank.setClock('2026-12-02T15:00:00Z');
    await page.goto('/downloads/schedules');
    await page.getByRole('button', { name: 'Actions for' }).click();
    await page.getByRole('menuitem', { name: 'Run now' }).click();
    await page.getByRole('button', { name: 'Run now' }).click();
    await expect(row(page, /Nov 1, 2026 to Nov 30, 2026.*Ready/)).toHaveCount(2);
  });
});
