import { bankOf } from './support/bank';
import { expect, test } from './support/fixtures';
import { dropFile, goTo, row, stat } from './support/pages';

const RUN = `account,check_number,amount,issue_date,payee
4100200300,2001,250.00,2026-11-20,Larch Paper
4100200300,2002,75.00,2026-11-20,Tern Freight
4100200300,2003,640.00,2026-11-23,Moss Electric
`;

const PRESENTED = `account,check_number,amount,posted_date
4100200300,2001,250.00,2026-11-24
4100200300,1001,9250.00,2026-11-24
`;

test('a client keeps the register by hand, and backs a file out', async ({ sandbox, browser }) => {
  const bank = bankOf(sandbox, browser);
  await bank.setClock('2026-11-24T15:00:00Z');
  const clientId = await bank.addClient('Ostrelle Millworks', [
    { number: '4100200300', nickname: 'Payables' },
  ]);
  const page = await bank.invite({ name: 'Treasurer', role: 'client_user', clientId });
  const [serial, amount] = [page.getByLabel('Check number'), page.getByLabel('Amount')];
  const dialog = page.getByRole('dialog');
  const history = page.getByRole('list', { name: 'History' });

  async function openCheck(number: string) {
    await goTo(page, 'Check search');
    await page.getByRole('link', { name: number }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(`Check ${number}`);
  }

  await test.step('a run of checks is typed without the mouse', async () => {
    await goTo(page, 'Add checks');
    await expect(serial).toBeFocused();
    await page.keyboard.type('1001');
    await page.keyboard.press('Tab');
    for (const [dollars, payee] of [
      ['$1,250.00', 'Quill & Sons'],
      ['80', 'Heron Supply'],
      ['19.5', 'Birch Couriers'],
      ['300', 'Alder Legal'],
    ]) {
      await expect(amount).toBeFocused();
      await page.keyboard.type(dollars);
      await page.keyboard.press('Tab');
      await page.keyboard.type(payee);
      await page.keyboard.press('Enter');
      await expect(row(page, payee)).toBeVisible();
    }
    await expect(serial).toHaveValue('1005');
    await expect(page.getByText('4 checks · $1,649.50 total')).toBeVisible();
  });

  await test.step('a slip is shown at its field, and nothing typed is lost', async () => {
    await serial.fill('1001');
    await amount.fill('12.345');
    await page.getByLabel('Payee').fill('Kept Payee');
    await page.keyboard.press('Enter');
    await expect(amount).toHaveAccessibleDescription('Enter an amount, such as 1,250.00.');
    await amount.fill('12.34');
    await page.keyboard.press('Enter');
    await expect(serial).toHaveAccessibleDescription('Check 1001 is already issued, for $1,250.00.');
    await expect(page.getByLabel('Payee')).toHaveValue('Kept Payee');
  });

  await test.step('a stop says that it stops nothing at the bank', async () => {
    await page.getByRole('radio', { name: 'Stop' }).check();
    await expect(page.getByText('This places no stop payment at the bank')).toBeVisible();
    await serial.fill('1005');
    await page.getByRole('button', { name: 'Record the stop' }).click();
    await expect(row(page, '1005')).toContainText('Stop payment');
  });

  await test.step('two checks are voided together', async () => {
    await goTo(page, 'Check search');
    await expect(page.getByLabel('Select check 1005')).toBeDisabled();
    await page.getByLabel('Select check 1002').check();
    await page.getByLabel('Select check 1003').check();
    await page.getByRole('button', { name: 'Void selected' }).click();
    await dialog.getByRole('button', { name: 'Void 2 checks, $99.50' }).click();
    await expect(row(page, '1003')).toContainText('Void');
  });

  await test.step('a void is undone, and a stop takes its place', async () => {
    await openCheck('1002');
    await page.getByRole('button', { name: 'Undo the void' }).click();
    await dialog.getByRole('button', { name: 'Undo the void' }).click();
    await expect(history).toContainText(/Issued.*Voided.*Void undone/);
    await page.getByRole('button', { name: 'More actions' }).click();
    await page.getByRole('menuitem', { name: 'Record a stop' }).click();
    await dialog.getByRole('button', { name: 'Record the stop' }).click();
    await expect(history).toContainText('Stop recorded');
  });

  await test.step('a deleted check keeps its page', async () => {
    await openCheck('1004');
    await page.getByRole('button', { name: 'More actions' }).click();
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await dialog.getByRole('button', { name: 'Delete check 1004, $300.00' }).click();
    await expect(page.getByText('Not in the register')).toBeVisible();
    await expect(history).toContainText(/Alder Legal.*Deleted/);
  });

  await test.step('an edit and a presentment join the history', async () => {
    await openCheck('1001');
    await page.getByRole('button', { name: 'Edit' }).click();
    await dialog.getByLabel('Amount').fill('0');
    await dialog.getByRole('button', { name: 'Save the check' }).click();
    await expect(dialog.getByLabel('Amount')).toHaveAccessibleDescription('Enter an amount above zero.');
    await dialog.getByLabel('Amount').fill('250');
    await dialog.getByRole('button', { name: 'Save the check' }).click();
    await expect(history).toContainText(/Amount from \$1,250\.00 to \$250\.00.*Treasurer/);

    await bank.upload(clientId, RUN);
    await bank.setClock('2026-11-25T14:00:00Z');
    await bank.present(PRESENTED);
    await page.reload();
    await expect(history).toContainText(/Presented: Amount mismatch.*\$9,250\.00/);
    await expect(page.getByRole('button', { name: 'Edit' })).toBeHidden();
  });

  await test.step('a back-out is previewed', async () => {
    await openCheck('2002');
    await history.getByRole('link', { name: 'issues.csv' }).click();
    await page.getByRole('link', { name: 'Back out' }).click();
    await expect(stat(page, 'Would be removed')).toContainText('2 checks');
    await expect(row(page, '2001')).toContainText('It has been presented');
  });

  await test.step('the file is backed out, all but its paid check', async () => {
    await page.getByRole('button', { name: 'Back out 2 checks, $715.00' }).click();
    await expect(page.getByText('2 checks were backed out, and 1 was left alone')).toBeVisible();
    await expect(row(page, 'It has been presented')).toContainText('2001');
  });

  await test.step('the same file can be sent again', async () => {
    await page.getByRole('link', { name: 'Submit a corrected file' }).click();
    await expect(page.getByText('Drop a file here')).toBeVisible();
    await dropFile(page, 'again.csv', RUN);
    await expect(page.getByText('2 rows would be loaded, and 1 skipped')).toBeVisible();
  });
});
