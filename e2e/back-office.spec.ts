import { cashLetter } from '@/lib/testing/cash-letter';
import { bankOf } from './support/bank';
import { expect, test } from './support/fixtures';
import { dropFile, goTo, row, stat } from './support/pages';

const ACCOUNT = '4100200300';

const ISSUES = `account,check_number,amount,issue_date,payee
${[1, 2, 3, 4].map((serial) => `${ACCOUNT},${serial},100.00,2026-11-20,John Doe`).join('\n')}
`;

test('a cash letter goes from the operator to the client, and back as a return', async ({
  sandbox,
  browser,
}) => {
  test.slow();
  const bank = bankOf(sandbox, browser);
  await bank.setClock('2026-11-27T12:00:00Z');
  const clientId = await bank.addClient('Ostrelle Millworks', [
    { number: ACCOUNT, nickname: 'Payables', checkService: 'payee' },
  ]);
  await bank.upload(clientId, ISSUES);
  const admin = await bank.invite({ name: 'Admin', role: 'bank_admin' });
  const client = await bank.invite(
    { name: 'Treasurer', role: 'client_user', clientId },
    { width: 1440, height: 900 },
  );

  await test.step('the bank reviews payees first, and expects a file that has not come', async () => {
    await goTo(admin, 'Settings');
    await admin.getByRole('navigation', { name: 'Settings' }).getByRole('link', { name: 'Files' }).click();
    await admin.getByLabel('Operators review payee exceptions first').check();
    await admin.getByRole('button', { name: 'Add a file' }).click();
    await admin.getByLabel('What it is').fill('Image cash letter');
    await admin.getByLabel('Its name contains').fill('.x937');
    await admin.getByRole('button', { name: 'Save the settings' }).click();
    await expect(admin.getByText('The settings were saved.')).toBeVisible();
    await goTo(admin, 'Home');
    await expect(admin.getByRole('listitem').filter({ hasText: 'Image cash letter' })).toContainText(
      'Expected',
    );
  });

  await test.step('the worker reads the payees, and the operator clears one and sends one on', async () => {
    const items = ['JOHN DOE', 'JOAN DOE', 'J DOE'].map((payee, index) => ({ serial: index + 1, payee }));
    await goTo(admin, 'Load presentment', 'Load a presentment file');
    await dropFile(admin, 'morning.x937', await cashLetter(ACCOUNT, items));
    await admin.getByRole('button', { name: 'Load and match' }).click();
    await expect(stat(admin, 'Exceptions')).toContainText('2', { timeout: 90_000 });

    await goTo(admin, 'Payee review');
    await admin.getByRole('button', { name: 'Same payee: pay it' }).last().click();
    await expect(admin.getByText('1 check waits')).toBeVisible();
    await admin.getByRole('button', { name: 'Send to the client' }).click();
    await expect(admin.getByText('No payee is waiting')).toBeVisible();
  });

  await test.step('the client sees the image, with the changed letter marked', async () => {
    await client.goto('/exceptions');
    const detail = client.getByRole('region', { name: 'Selected exception' });
    await expect(detail.locator('mark')).toHaveText([/^h$/i, 'A']);
    await expect(detail.getByAltText('The front of the check')).not.toHaveJSProperty('naturalWidth', 0);
    await expect(detail.locator('[data-payee-region]')).toBeVisible();
    await detail.getByRole('button', { name: 'Flip' }).click();
    await expect(detail.getByAltText('The back of the check')).toBeVisible();
  });

  await test.step('a check is cashed once at the counter', async () => {
    await goTo(admin, 'Verify a check');
    for (const answer of ['Pay: this check may be cashed', 'Refer: do not cash this check']) {
      await expect(admin.getByLabel('Account number')).toBeFocused();
      for (const text of [ACCOUNT, '4', '$100', 'john doe']) {
        await admin.keyboard.type(text);
        await admin.keyboard.press('Tab');
      }
      await admin.keyboard.press('Enter');
      await expect(admin.getByText(answer)).toBeVisible();
      if (answer.startsWith('Refer')) break;
      await admin.getByRole('button', { name: 'Cash $100.00' }).click();
      await expect(admin.getByText('Cashed: hand over $100.00')).toBeVisible();
      await admin.getByRole('button', { name: 'Next check' }).click();
    }
    await goTo(client, 'Teller activity');
    await expect(row(client, 'Referred')).toContainText('Already paid or presented');
  });

  await test.step('after the extended deadline, the return file is ready', async () => {
    await goTo(admin, 'Home');
    await admin.getByRole('button', { name: 'Extend the deadline for Ostrelle Millworks' }).click();
    await admin.getByRole('button', { name: 'Extend the deadline', exact: true }).click();
    await expect(row(admin, 'Ostrelle Millworks')).toContainText('1:00 PM');
    await bank.setClock('2026-11-27T19:00:00Z');
    await goTo(admin, 'Returns and decisions');
    await expect(
      admin.getByText('Check and ACH return files are addressed to the bank itself'),
    ).toBeVisible();
    const downloading = admin.waitForEvent('download');
    await row(admin, 'Returned checks').getByRole('link').click();
    expect((await downloading).suggestedFilename()).toBe('returns-2026-11-27-1.x937');
  });
});
