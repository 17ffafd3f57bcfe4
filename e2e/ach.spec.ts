import { text } from 'node:stream/consumers';
import { nachaFile } from '@/lib/testing/nacha';
import { bankOf } from './support/bank';
import { expect, test } from './support/fixtures';
import { dropFile, goTo, row } from './support/pages';

const account = '4100200300';
const GAS = { account, companyId: '1460000001', companyName: 'PRAIRIE GAS' };
const LEASE = { account, companyId: '1460000002', companyName: 'HARBOR LEASING' };

test('a rule lets one debit through, and an impostor goes back in the return file', async ({
  sandbox,
  browser,
}) => {
  test.slow();
  const bank = bankOf(sandbox, browser);
  await bank.setClock('2026-11-27T14:30:00Z');
  const clientId = await bank.addClient('Ostrelle Millworks', [
    { number: account, nickname: 'Payables', achService: true },
  ]);
  const page = await bank.invite(
    { name: 'Treasurer', role: 'client_user', clientId },
    { width: 1440, height: 900 },
  );
  const operator = await bank.invite({ name: 'Operator', role: 'bank_operator' });
  const detail = page.getByRole('region', { name: 'Selected exception' });

  await test.step('the client allows its gas company', async () => {
    await goTo(page, 'ACH rules', 'ACH authorization rules');
    await page.getByRole('button', { name: 'Add a rule' }).first().click();
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Company ID').fill(GAS.companyId);
    await dialog.getByLabel("Originator's name").fill('Prairie Gas');
    await dialog.locator('[name=maxAmountCents]').fill('$500');
    await dialog.getByRole('button', { name: 'Add the rule' }).click();
    await expect(row(page, 'Prairie Gas')).toContainText('$500.00');
  });

  await test.step('the bank loads the night’s entries', async () => {
    await goTo(operator, 'Load presentment', /presentment/i);
    const entries = [
      { ...GAS, amountCents: 41_250 },
      { ...GAS, companyId: '9990000001', amountCents: 48_000, trace: '071000300000777' },
      { ...LEASE, amountCents: 181_500, addenda: 'FORKLIFT LEASE 12 OF 36' },
    ];
    await dropFile(operator, 'inbound.ach', nachaFile(entries));
    await operator.getByRole('button', { name: /^Load/ }).click();
    await expect(row(operator, '$412.50')).toContainText('Matched');
  });

  await test.step('the client returns the impostor, and pays the lessor with a rule', async () => {
    await page.goto('/exceptions');
    await expect(detail).toContainText('A familiar name, with another company ID');
    await detail.getByRole('button', { name: 'Pay and add a rule' }).click();
    await expect(page.getByRole('dialog')).toContainText('A familiar name, with another company ID');
    await page.keyboard.press('Escape');
    await detail.getByRole('button', { name: 'Return' }).click();
    await expect(page.getByRole('radio', { name: 'Not authorized' })).toBeChecked();
    await page.getByRole('button', { name: 'Return $480.00' }).click();

    await expect(detail).toContainText('FORKLIFT LEASE 12 OF 36');
    await detail.getByRole('button', { name: 'Pay and add a rule' }).click();
    await expect(page.getByRole('dialog').locator('[name=maxAmountCents]')).toHaveValue(/^2,?\d00\.00$/);
    await page.getByRole('button', { name: 'Pay $1,815.00 and add the rule' }).click();
    await expect(page.getByRole('dialog')).toBeHidden();
  });

  await test.step('after the cutoff, the return file holds the impostor alone', async () => {
    await bank.setClock('2026-11-27T18:00:00Z');
    await goTo(operator, 'Returns and decisions');
    const download = operator.waitForEvent('download');
    await operator.getByRole('link', { name: 'ach-returns-2026-11-27-1.ach' }).click();
    const lines = (await text(await (await download).createReadStream())).split(/\r?\n/);
    expect(lines.filter((line) => line.startsWith('7')).map((line) => line.slice(0, 21))).toEqual([
      '799R29071000300000777',
    ]);
  });

  await test.step('the lessor’s next debit needs no decision', async () => {
    const next = await bank.present(nachaFile([{ ...LEASE, amountCents: 181_500, date: '2026-11-27' }]));
    expect(next).toMatchObject({ matchedCount: 1, exceptionCount: 0 });
    await goTo(page, 'Transaction search', 'ACH transaction search');
    await expect(row(page, '$480.00')).toContainText('Returned');
  });
});
