import { bankOf } from './support/bank';
import { expect, test } from './support/fixtures';
import { goTo, row, stat } from './support/pages';

const ISSUES = `account,check_number,amount,issue_date,payee
${[1001, 1002, 1003, 1004, 1005, 1006, 1007, 1008].map((serial) => `4100200300,${serial},${serial - 1000}25.40,2026-11-20,Vendor ${serial}`).join('\n')}
`;

const PRESENTED = `account,check_number,amount,posted_date
4100200300,1001,9125.40,2026-11-25
4100200300,1002,225.41,2026-11-25
4100200300,1003,1.00,2026-11-25
4100200300,1004,2.00,2026-11-25
4100200300,1005,552.40,2026-11-25
4100200300,1806,625.40,2026-11-25
4100200300,1020,77.00,2026-11-25
4100200300,1007,3.00,2026-11-25
`;

test('a treasurer clears the desk by keyboard, and a colleague by phone', async ({ sandbox, browser }) => {
  test.slow();
  const bank = bankOf(sandbox, browser);
  await bank.setClock('2026-11-27T14:30:00Z');
  const clientId = await bank.addClient('Ostrelle Millworks', [
    { number: '4100200300', nickname: 'Payables' },
  ]);
  await bank.upload(clientId, ISSUES);
  await bank.present(PRESENTED);
  const page = await bank.invite(
    { name: 'Treasurer', role: 'client_user', clientId },
    { width: 1440, height: 900 },
  );
  const phone = await bank.invite(
    { name: 'Controller', role: 'client_user', clientId },
    { width: 390, height: 844 },
  );
  const [detail, phoneDetail] = [page, phone].map((each) =>
    each.getByRole('region', { name: 'Selected exception' }),
  );
  const showing = (name: string) => expect(detail.getByRole('heading', { level: 2 })).toHaveText(name);

  await test.step('by keys alone: return, pay, and decide two together', async () => {
    await page.goto('/exceptions');
    await expect(detail.getByRole('link', { name: 'issues.csv' })).toBeVisible();
    await page.keyboard.press('r');
    await expect(page.getByRole('radio', { name: 'Altered' })).toBeFocused();
    await page.keyboard.press('Tab');
    await page.keyboard.type('Raised; report to police');
    await page.keyboard.press('Enter');
    await showing('Check 1002');
    await expect(page.getByRole('dialog')).toHaveCount(0);

    await page.keyboard.press('p');
    await showing('Check 1003');
    const notices = await page
      .getByRole('region', { name: 'Notifications' })
      .evaluate((each) => each.getBoundingClientRect().bottom);
    const pay = await detail.getByRole('button', { name: /^Pay/ }).boundingBox();
    expect(notices, 'word of the last decision keeps clear of the next').toBeLessThan(pay.y);
    // The end of a double click that was meant for the last item.
    await detail.getByRole('button', { name: /^Pay/ }).dispatchEvent('click', { detail: 2 });
    await page.keyboard.press('x');
    await page.keyboard.press('j');
    await showing('Check 1004');
    await page.keyboard.press('x');
    await expect(page.getByText('2 selected · $3.00')).toBeVisible();
    await page.keyboard.press('r');
    await expect(page.getByRole('button', { name: 'Return 2 items, $3.00' })).toBeVisible();
    await page.keyboard.press('Enter');
    await expect(stat(page, 'To be returned')).toContainText('3$9,128.40');
    await expect(stat(page, 'To be paid')).toContainText('1$225.41');
  });

  await test.step('on a phone: follow each suggestion', async () => {
    await phone.goto('/exceptions');
    await phone.getByRole('link', { name: 'Check 1005' }).click();
    await expect(phoneDetail).toContainText('$552.40 is $525.40 with two digits swapped');
    await phoneDetail.getByRole('button', { name: 'Return as an encoding error' }).click();
    await phone.getByRole('button', { name: 'Return $552.40' }).click();

    await phoneDetail.getByRole('button', { name: 'Correct to 1006' }).click();
    await phone.getByRole('button', { name: 'Correct and pay' }).click();

    await expect(phoneDetail).toContainText('It may have been written since the last file');
    await phoneDetail.getByRole('button', { name: 'Add it as issued' }).click();
    // Copied from the item, an altered amount would match itself.
    await expect(phone.getByLabel('Amount', { exact: true })).toHaveValue('');
    await phone.getByLabel('Amount', { exact: true }).fill('77');
    await phone.getByLabel('Payee').fill('Moss Electric');
    await phone.getByRole('button', { name: 'Add the check' }).click();
    await expect(phone.getByLabel('Issue date')).toHaveAttribute('aria-invalid', 'true');
    await expect(phone.getByLabel('Payee')).toHaveValue('Moss Electric');
    await phone.getByLabel('Issue date').fill('2026-11-23');
    await phone.getByRole('button', { name: 'Add the check' }).click();
    await expect(phoneDetail.getByRole('heading', { level: 2 })).toHaveText('Check 1007');
    expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  await test.step("a colleague's decision is shown, and never overwritten unseen", async () => {
    await page.goto('/exceptions');
    await expect(detail.getByRole('link', { name: 'issues.csv' })).toBeVisible();
    await phoneDetail.getByRole('button', { name: 'Return', exact: true }).click();
    await phone.getByRole('button', { name: 'Return $3.00' }).click();
    await expect(phone.getByText('Everything is decided')).toBeVisible();

    await page.keyboard.press('p');
    await expect(detail.getByRole('alert')).toContainText('last by Controller');
    await expect(detail).toContainText('Controller chose to return: Altered');
    await detail.getByRole('button', { name: 'Pay $3.00' }).click();
    await expect(page.getByRole('dialog')).toContainText('This replaces 1 earlier decision');
    await page.keyboard.press('Escape');
    await page.getByRole('link', { name: 'Check 1001' }).click();
    await expect(detail).toContainText('“Raised; report to police”');
  });

  await test.step('the corrections reach the bank', async () => {
    await bank.setClock('2026-11-27T18:00:00Z');
    const operator = await bank.invite({ name: 'Operator', role: 'bank_operator' });
    await goTo(operator, 'Corrections');
    await expect(row(operator, 'Check 1005')).toContainText('Amount encoded as $552.40; issued for $525.40.');
    await row(operator, 'Number read as 1806; it is 1006.')
      .getByRole('button', { name: 'Mark done' })
      .click();
    await expect(operator.getByText('1 correction', { exact: true })).toBeVisible();
  });
});
