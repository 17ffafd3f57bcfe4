import { readFile } from 'node:fs/promises';
import { bankOf } from './support/bank';
import { expect, test } from './support/fixtures';
import { dropFile, goTo, row, stat } from './support/pages';

const ISSUES = `account,check_number,amount,issue_date,payee
4100200300,1001,250.00,2026-11-20,Larch Paper
4100200300,1002,"1,480.10",2026-11-20,<b>Quill</b> & Sons
4100200300,1003,75.00,2026-11-20,Tern Freight
4100200300,1004,640.00,2026-11-23,Moss Electric
4100200300,1001,250.00,2026-11-20,Larch Paper
`;

const PRESENTED = `account,check_number,amount,posted_date,reference
4100200300,1001,9250.00,2026-11-25,71
4100200300,1002,1480.10,2026-11-25,72
4100200300,1003,75.00,2026-11-25,73
4100200300,8800,310.00,2026-11-25,74
999000111,5,1.00,2026-11-25,75
`;

test('a client and an operator walk the daily cycle', async ({ sandbox, browser }) => {
  const bank = bankOf(sandbox, browser);
  await bank.setClock('2026-11-24T15:00:00Z');
  const clientId = await bank.addClient('Ostrelle Millworks', [
    { number: '4100200300', nickname: 'Payables' },
  ]);
  const client = await bank.invite({ name: 'Treasurer', role: 'client_user', clientId });
  const operator = await bank.invite({ name: 'Operator', role: 'bank_operator' });
  const detail = client.getByRole('region', { name: 'Selected exception' });

  await test.step('a file with a bad row is rejected, and says why', async () => {
    await goTo(client, 'Submit a file', 'Submit an issued check file');
    await dropFile(client, 'broken.csv', ISSUES.replace('75.00', '7.5.0'));
    await expect(client.getByText('This file would be rejected')).toBeVisible();
    await client.getByRole('button', { name: 'Log it as rejected' }).click();
    await expect(client.getByText('Nothing was loaded')).toBeVisible();
    await expect(row(client, 'Line 4')).toContainText('7.5.0');
  });

  await test.step('the corrected file loads, less its duplicate', async () => {
    await client.getByRole('link', { name: 'Submit a corrected file' }).click();
    await expect(client.getByText('Drop a file here')).toBeVisible();
    await dropFile(client, 'november.csv', ISSUES);
    await expect(client.getByText('4 rows would be loaded, and 1 skipped')).toBeVisible();
    await client.getByRole('button', { name: 'Submit 5 items, $2,695.10' }).click();
    await expect(client.getByText('4 rows were loaded, and 1 was skipped')).toBeVisible();
    await expect(row(client, 'Skipped: Duplicate')).toContainText('1001');
    await expect(row(client, '1002')).toContainText('<b>Quill</b> & Sons');

    const downloading = client.waitForEvent('download');
    await client.getByRole('link', { name: 'Download the original' }).click();
    const original = await downloading;
    expect(original.suggestedFilename()).toBe('november.csv');
    expect(await readFile(await original.path(), 'utf8')).toBe(ISSUES);
  });

  await test.step('the log lists both, and filters by date', async () => {
    await goTo(client, 'Processing log', 'Issued check processing log');
    await expect(row(client, 'november.csv')).toContainText(
      /Standard CSV.*Nov 24, 2026, 9:00 AM CST.*Treasurer.*Processed with Exceptions.*5.*\$2,695\.10/,
    );
    await expect(row(client, 'broken.csv')).toContainText('Rejected');
    await client.getByRole('group', { name: 'Submitted' }).getByLabel('From').fill('2026-11-25');
    await client.getByRole('button', { name: 'Search' }).click();
    await expect(client.getByText('No files match')).toBeVisible();
  });

  await test.step('a check is found and voided', async () => {
    await goTo(client, 'Void a check');
    await client.getByLabel('Check number').fill('1003');
    await client.getByRole('button', { name: 'Find the check' }).click();
    await client.getByRole('button', { name: 'Void check 1003, $75.00' }).click();
    await expect(client.getByText('This check is void.')).toBeVisible();
  });

  await test.step('the operator loads what was presented', async () => {
    await bank.setClock('2026-11-27T14:30:00Z');
    await goTo(operator, 'Load presentment', 'Load a presentment file');
    await dropFile(operator, 'presented.csv', PRESENTED);
    await operator.getByRole('button', { name: 'Load and match' }).click();
    await expect(stat(operator, 'Matched')).toContainText('1');
    await expect(stat(operator, 'Exceptions')).toContainText('3');
    await expect(row(operator, '999000111')).toContainText('Unknown account');
    await goTo(operator, 'Home');
    await expect(row(operator, 'Ostrelle Millworks')).toContainText('$9,635.00');
  });

  await test.step('the client returns one exception and pays another', async () => {
    await client.goto('/');
    await client.getByRole('link', { name: 'Review exceptions' }).click();
    await expect(stat(client, 'Need a decision')).toContainText('3$9,635.00');
    await expect(stat(client, 'Cutoff')).toContainText('3 h 30 min left');
    await expect(detail).toContainText('Presented for $9,250.00; issued for $250.00.');
    await expect(detail.getByRole('row', { name: /differs/ })).toContainText(
      '$250.00$9,250.00$9,000.00 more',
    );

    await detail.getByRole('button', { name: 'Return', exact: true }).click();
    await expect(client.getByRole('radio', { name: 'Altered' })).toBeChecked();
    await client.getByRole('button', { name: 'Return $9,250.00' }).click();

    await expect(detail).toContainText('This check was voided.');
    await detail.getByRole('button', { name: 'Pay $75.00' }).click();
    await expect(stat(client, 'To be paid')).toContainText('1$75.00');
    await expect(stat(client, 'To be returned')).toContainText('1$9,250.00');
  });

  await test.step('at the cutoff the default applies, and the page turns read-only', async () => {
    await expect(detail).toContainText('Check 8800');
    // The cutoff comes while the decision is on its way. Any sooner, and a refresh could take the button away.
    await client.route(/\/api\/.*\/decisions?$/, async (route) => {
      await bank.setClock('2026-11-27T18:00:00Z');
      await route.continue();
    });
    await detail.getByRole('button', { name: 'Pay $310.00' }).click();
    await expect(client.getByText('The cutoff has passed, and this page is read-only')).toBeVisible();
    await expect(detail).toContainText('Returned by default');
    await expect(detail.getByRole('button', { name: /Pay|Return/ })).toHaveCount(0);
    await expect(stat(client, 'Returned')).toContainText('2$9,560.00');
  });

  await test.step('check search shows where each check stands', async () => {
    await goTo(client, 'Check search');
    await expect(row(client, '1001')).toContainText('Issued');
    await expect(row(client, '1003')).toContainText('Paid');
    const amount = client.getByRole('group', { name: 'Amount' });
    await amount.getByLabel('From').fill('lots');
    await client.getByRole('button', { name: 'Search' }).click();
    await expect(client.getByText('Enter an amount, such as 1,250.00.')).toBeVisible();
    await amount.getByLabel('From').fill('$1,000');
    await client.getByRole('button', { name: 'Search' }).click();
    await expect(client.getByText('1 check · $1,480.10 total')).toBeVisible();
  });
});
