import { Webhook } from 'standardwebhooks';
import { openReceiver } from '@/lib/testing/receiver';
import { bankOf } from './support/bank';
import { expect, test } from './support/fixtures';
import { goTo, row } from './support/pages';

const ISSUES = 'account,check_number,amount,issue_date\n4100200300,1001,25.00,2026-11-20\n';

test("a client's admin adds an endpoint once the bank allows its host, and a worker retries until it answers", async ({
  sandbox,
  browser,
}) => {
  const receiver = await openReceiver();
  try {
    const bank = bankOf(sandbox, browser);
    const clientId = await bank.addClient('Ostrelle Millworks', [
      { number: '4100200300', nickname: 'Payables' },
    ]);
    const page = await bank.invite({ name: 'Treasurer', role: 'client_admin', clientId });
    const dialog = page.getByRole('dialog');

    await goTo(page, 'Webhooks');
    await page.getByRole('button', { name: 'Add an endpoint' }).click();
    await dialog.getByLabel('Name').fill('Ledger');
    await dialog.getByLabel('URL').fill(receiver.url);
    await dialog.getByRole('button', { name: 'Add the endpoint' }).click();
    await expect(dialog.getByLabel('URL')).toHaveAccessibleDescription(/ask a bank admin to allow this host/);

    const staff = await bank.invite({ name: 'Administrator', role: 'bank_admin' });
    await staff.goto('/settings/webhooks');
    await staff.getByRole('button', { name: 'Allow a host' }).click();
    await staff.getByRole('textbox', { name: 'Host' }).fill(receiver.host);
    await staff.getByLabel('Belongs to').selectOption(clientId);
    await staff.getByRole('button', { name: 'Allow the host' }).click();
    await expect(row(staff, receiver.host)).toContainText('Ostrelle Millworks');

    await dialog.getByRole('button', { name: 'Add the endpoint' }).click();
    const secret = await dialog.getByLabel('Signing secret').inputValue();
    await dialog.getByRole('button', { name: 'Done' }).click();
    await expect(page.getByRole('heading', { name: 'Ledger', level: 1 })).toBeVisible();

    receiver.down = true;
    await bank.upload(clientId, ISSUES);
    await expect.poll(() => receiver.connectionCount).toBeGreaterThan(0);
    receiver.down = false;
    await page.getByRole('button', { name: 'Send a test' }).click();
    await expect(row(page, 'Test')).toContainText('Delivered');
    await expect(row(page, 'Issued check file finished')).toContainText('Delivered', { timeout: 60_000 });
    const verified = receiver.requests.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
    expect(verified.map(({ type }) => type).sort()).toEqual(['endpoint.test', 'issue_file.finished']);

    await page.getByRole('link', { name: 'Issued check file finished' }).click();
    await expect(page.getByRole('table', { name: 'Attempts' })).toContainText('The connection was closed');
  } finally {
    receiver.stop();
  }
});
