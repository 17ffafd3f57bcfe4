import { text } from 'node:stream/consumers';
import { nachaFile } from '@/lib/testing/nacha';
import { bankOf } from './support/bank';
import { expect, test } from './support/fixtures';
import { goTo, row } from './support/pages';

const account = '4100200300';

test('a client goes from starter rules to a block, under dual approval', async ({
  sandbox,
  browser,
  request,
}) => {
  const bank = bankOf(sandbox, browser);
  await bank.setClock('2026-11-25T15:00:00Z');
  const clientId = await bank.addClient('Ostrelle Millworks', [{ number: account, nickname: 'Payables' }]);
  const setting = await request.patch(`/api/v1/clients/${clientId}`, {
    headers: { authorization: `Bearer ${sandbox.apiKey}` },
    data: { approvalKinds: ['ach_rule'], approvalThresholdCents: 100_000 },
  });
  await expect(setting).toBeOK();
  await bank.present(
    nachaFile([
      { account, amountCents: 41_250, companyId: '1111111111', companyName: 'PRAIRIE GAS' },
      { account, amountCents: 9900, companyId: '2222222222', companyName: 'CITY P0WER' },
    ]),
  );
  const clerk = await bank.invite({ name: 'Clerk', role: 'client_user', clientId });
  const treasurer = await bank.invite(
    { name: 'Treasurer', role: 'client_user', clientId },
    { width: 390, height: 844 },
  );
  const dialog = clerk.getByRole('dialog');

  await test.step('a rule needs a company ID, and says that the service is off', async () => {
    await goTo(clerk, 'ACH rules', 'ACH authorization rules');
    await clerk.getByRole('button', { name: 'Add a rule' }).click();
    await dialog.getByLabel("Originator's name").fill('City Power');
    await dialog.getByLabel('Maximum amount').fill('$750');
    await dialog.getByRole('button', { name: 'Add the rule' }).click();
    await expect(dialog.getByLabel('Company ID')).toHaveAccessibleDescription(/Enter the company ID/);
    await dialog.getByLabel('Company ID').fill('1234567890');
    await dialog.getByRole('button', { name: 'Add the rule' }).click();
    await expect(row(clerk, 'City Power')).toContainText('Service is off');
  });

  await test.step('starter rules leave a look-alike unselected', async () => {
    await clerk.getByRole('link', { name: 'Review starter rules' }).click();
    await expect(row(clerk, 'CITY P0WER')).toContainText('Named like City Power (1234567890)');
    await expect(row(clerk, 'CITY P0WER').getByRole('checkbox')).not.toBeChecked();
    await expect(clerk.getByLabel('Maximum for PRAIRIE GAS')).toHaveValue('500.00');
    await clerk.getByLabel('Maximum for PRAIRIE GAS').fill('600');
    await clerk.getByRole('button', { name: 'Add 1 rule' }).click();
    await expect(row(clerk, 'PRAIRIE GAS')).toContainText('up to $600.00');
  });

  await test.step('taking the maximum off waits for a second person', async () => {
    await row(clerk, 'PRAIRIE GAS').getByRole('button', { name: 'Actions' }).click();
    await clerk.getByRole('menuitem', { name: 'Edit' }).click();
    await dialog.getByLabel('Maximum amount').clear();
    await dialog.getByRole('button', { name: 'Save the rule' }).click();
    await expect(row(clerk, 'A change awaits approval')).toContainText('up to $600.00');

    await treasurer.goto('/approvals');
    await row(treasurer, 'No limit').getByRole('link', { name: 'See the rule' }).click();
    await expect(treasurer.getByText('Clerk asks to change this rule')).toBeVisible();
    await treasurer.getByRole('button', { name: 'Approve' }).click();
    await treasurer.getByRole('button', { name: 'Approve the request' }).click();
    await expect(treasurer.getByText('Any amount')).toBeVisible();
  });

  await test.step('every debit is blocked at once, and the report downloads', async () => {
    await goTo(clerk, 'Filters and blocks', 'Transaction filters / blocks');
    await clerk.getByRole('button', { name: 'Block every debit' }).click();
    await dialog.getByRole('button', { name: 'Block every debit' }).click();
    await expect(row(clerk, 'Any originator')).toContainText('Block debits');
    const downloading = clerk.waitForEvent('download');
    await clerk.getByRole('link', { name: 'Download as CSV' }).click();
    expect(await text(await (await downloading).createReadStream())).toContain(
      'Payables,off,return,block,debit',
    );
  });

  await test.step('lifting the block is approved in the list', async () => {
    await clerk.getByRole('link', { name: 'Any originator' }).click();
    await clerk.getByRole('button', { name: 'End', exact: true }).click();
    await dialog.getByRole('button', { name: 'End the rule' }).click();
    await expect(clerk.getByText('Clerk asks to end this rule')).toBeVisible();

    await treasurer.goto('/ach/rules');
    await row(treasurer, 'Any originator').getByRole('button', { name: 'Approve' }).click();
    await treasurer.getByRole('button', { name: 'Approve the request' }).click();
    await expect(treasurer.getByText('2 rules')).toBeVisible();
  });
});
