import { bankOf } from './support/bank';
import { expect, test } from './support/fixtures';
import { dropFile, goTo, row } from './support/pages';

const RUN = `account,check_number,amount,issue_date,payee
4100200300,2001,2500.00,2026-11-20,Larch Paper
4100200300,2002,75.00,2026-11-20,Tern Freight
`;

test('work above the threshold waits for a second person', async ({ sandbox, browser, request }) => {
  const bank = bankOf(sandbox, browser);
  await bank.setClock('2026-11-24T15:00:00Z');
  const clientId = await bank.addClient('Ostrelle Millworks', [
    { number: '4100200300', nickname: 'Payables' },
  ]);
  const setting = await request.patch(`/api/v1/clients/${clientId}`, {
    headers: { authorization: `Bearer ${sandbox.apiKey}` },
    data: { approvalKinds: ['upload', 'manual_issue'], approvalThresholdCents: 100_000 },
  });
  await expect(setting).toBeOK();
  const clerk = await bank.invite({ name: 'Clerk', role: 'client_user', clientId });
  const treasurer = await bank.invite(
    { name: 'Treasurer', role: 'client_user', clientId },
    { width: 390, height: 844 },
  );
  const dialog = treasurer.getByRole('dialog');

  await test.step('the preview says that a file will wait, and it does', async () => {
    await goTo(clerk, 'Submit a file', 'Submit an issued check file');
    await dropFile(clerk, 'november.csv', RUN);
    await expect(clerk.getByText('the file will wait for a second person')).toBeVisible();
    await clerk.getByRole('button', { name: 'Submit 2 items, $2,575.00, for approval' }).click();
    await expect(clerk.getByText('Waiting for a second person')).toBeVisible();
    await expect(clerk.getByRole('button', { name: 'Approve' })).toBeHidden();
  });

  await test.step('large checks added by hand wait too, where their maker can see them', async () => {
    await goTo(clerk, 'Add checks');
    await clerk.getByLabel('Check number').fill('1001');
    for (const payee of ['Quill & Sons', 'Heron Supply']) {
      await clerk.getByLabel('Amount').fill('4,000');
      await clerk.getByLabel('Payee').fill(payee);
      await clerk.getByRole('button', { name: 'Add the check' }).click();
      await expect(row(clerk, payee)).toContainText('Waiting for approval');
    }
    await goTo(clerk, 'Approvals');
    await expect(row(clerk, 'Waiting for a colleague')).toHaveCount(3);
  });

  await test.step('on a phone, one is approved and one rejected with a reason', async () => {
    await treasurer.goto('/approvals');
    await row(treasurer, 'Quill & Sons').getByRole('button', { name: 'Approve' }).click();
    await dialog.getByRole('button', { name: 'Approve $4,000.00' }).click();
    await row(treasurer, 'Heron Supply').getByRole('button', { name: 'Reject' }).click();
    await dialog.getByRole('button', { name: 'Reject the request' }).click();
    await expect(dialog.getByLabel('Reason')).toHaveAccessibleDescription(/Say why/);
    await dialog.getByLabel('Reason').fill('Heron was paid by wire.');
    await dialog.getByRole('button', { name: 'Reject the request' }).click();
    await expect(treasurer.getByText('1 request · $2,575.00 total')).toBeVisible();
  });

  await test.step("the file's rows are read, and it is approved and loaded", async () => {
    await treasurer.getByRole('link', { name: 'See the rows' }).click();
    await expect(row(treasurer, 'Larch Paper')).toContainText('$2,500.00');
    await treasurer.getByRole('button', { name: 'Approve' }).click();
    await dialog.getByRole('button', { name: 'Approve $2,575.00' }).click();
    await expect(treasurer.getByText('2 rows were loaded, for $2,575.00')).toBeVisible();
  });

  await test.step('the maker sees the reason for the rejection', async () => {
    await clerk.getByRole('link', { name: 'Rejected' }).click();
    await expect(row(clerk, 'Heron Supply')).toContainText(/Heron was paid by wire\..*Treasurer/);
  });

  await test.step('an edit is no way round', async () => {
    await goTo(clerk, 'Check search');
    await expect(clerk.getByText('3 checks · $6,575.00 total')).toBeVisible();
    await clerk.getByRole('link', { name: '1001' }).click();
    await expect(clerk.getByText('approved by Treasurer')).toBeVisible();
    await clerk.getByRole('button', { name: 'Edit' }).click();
    await clerk.getByLabel('Payee').fill('Someone Else');
    await clerk.getByRole('button', { name: 'Save the check' }).click();
    await expect(clerk.getByText('A change by Clerk is waiting for approval')).toBeVisible();
    await expect(clerk.getByRole('definition').filter({ hasText: 'Quill & Sons' })).toBeVisible();
  });
});
