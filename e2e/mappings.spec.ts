import { readFile } from 'node:fs/promises';
import type { Page, Route } from '@playwright/test';
import ExcelJS from 'exceljs';
import { bankOf } from './support/bank';
import { expect, test } from './support/fixtures';
import { dropFile, goTo, row } from './support/pages';

const REPORT = `Check Register

Date;Num;Name;Amount
03/11/2026;5001;Larch Paper;1.250,00
04/11/2026;5002;Tern Freight;75,10
05/11/2026;5003;Moss Electric;640,00
`;

const FIXED = [
  'I0000600100000125000112026Larch Paper',
  'V0000600200000007510112126Tern Freight',
  'T0000000200000132510',
].join('\n');

async function workbook(): Promise<Buffer> {
  const book = new ExcelJS.Workbook();
  book.addWorksheet('Notes').addRow(['Prepared for the bank']);
  book.addWorksheet('Checks').addRows([
    ['Vendor', 'Paid on', 'Cheque', 'Net', 'From'],
    ['Quill & Sons', new Date('2026-11-20'), 7001, 1480.1, 4100200300],
    ['Moss Electric', new Date('2026-11-23'), 7002, 19.99, 4100200300],
  ]);
  return Buffer.from(await book.xlsx.writeBuffer());
}

const step = (page: Page, name: string) => page.getByRole('button', { name: `Go to ${name}` }).click();
const summary = (page: Page) => page.getByRole('status').filter({ hasText: /items? ·/ });

async function dragOnRuler(page: Page, field: string, start: number, end: number) {
  await page.getByLabel('Field to place').selectOption({ label: field });
  const ruler = page.locator('[data-ruler]');
  await ruler.scrollIntoViewIfNeeded();
  const { x, y, width } = await ruler.boundingBox();
  const characterWidth = width / Number(await ruler.getAttribute('data-ruler'));
  await page.mouse.move(x + (start - 0.5) * characterWidth, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + (end - 0.5) * characterWidth, y + 50, { steps: 3 });
  await page.mouse.up();
}

async function typeSpan(page: Page, field: string, start: number, end: number) {
  const group = page.getByRole('group', { name: field, exact: true });
  await group.getByLabel('Start').fill(String(start));
  await group.getByLabel('End').fill(String(end));
}

async function saveAs(page: Page, name: string) {
  for (const question of await page.getByRole('radiogroup').all()) {
    if ((await question.getByRole('radio', { checked: true }).count()) === 0)
      await question.getByRole('radio').first().check();
  }
  for (const check of await page.getByRole('checkbox', { name: /checked the preview/ }).all())
    await check.check();
  await page.getByLabel('Mapping name').fill(name);
  await page.getByRole('button', { name: /^Save/ }).click();
  await expect(page.getByText(`Saved “${name}”.`)).toBeVisible();
}

async function submit(page: Page, contents: string) {
  await page.getByRole('button', { name: `Submit ${contents}` }).click();
  await expect(page.getByText(/rows were loaded, for/)).toBeVisible();
}

test('mappings are built for a delimited, a fixed-width and an Excel file, and each uploads', async ({
  sandbox,
  browser,
}) => {
  test.slow();
  const bank = bankOf(sandbox, browser);
  await bank.setClock('2026-11-24T15:00:00Z');
  const clientId = await bank.addClient('Ostrelle Millworks', [
    { number: '4100200300', nickname: 'Payables' },
  ]);
  const client = await bank.invite({ name: 'Treasurer', role: 'client_user', clientId });
  const operator = await bank.invite({ name: 'Operator', role: 'bank_operator' });

  await test.step('a report that no mapping reads is mapped from the upload page, and its doubt is asked', async () => {
    await goTo(client, 'Submit a file', 'Submit an issued check file');
    await dropFile(client, 'register.csv', REPORT);
    const detection = new Promise<Route>(
      (resolve) => void client.route(/\/detection/, resolve, { times: 1 }),
    );
    await client.getByRole('link', { name: 'Set up a mapping from this file' }).click();
    await expect(client.getByRole('button', { name: 'Next', exact: true })).toBeDisabled();
    await (await detection).continue();
    await client.getByLabel('Mapping name').fill('Register');
    await client.getByRole('button', { name: /^Save/ }).click();
    await expect(client.getByText('Answer this before you save.').first()).toBeVisible();

    await client.getByRole('radio', { name: /day first/i }).check();
    await expect(row(client, '5001')).toContainText(/\$1,250\.00.*1\.250,00.*Nov 3, 2026.*03\/11\/2026/);
    await saveAs(client, 'Register');
    await expect(client.getByText('Fill in the details above')).toBeVisible();
    await client.getByLabel('Account').selectOption({ label: 'Payables ••0300' });
    await submit(client, '3 items, $1,965.10');
  });

  await test.step('the bank maps a fixed-width file on the ruler, and assigns it', async () => {
    await goTo(operator, 'File mappings');
    await operator.getByRole('link', { name: 'Add a mapping' }).click();
    await expect(operator.getByLabel('Sample file', { exact: true })).toBeAttached();
    await dropFile(operator, 'core.txt', FIXED);
    await expect(operator.getByRole('heading', { name: 'Preview' })).toBeVisible();
    await step(operator, 'Structure');
    // Passing through another file type drops whatever was guessed.
    await operator.getByLabel('File type').selectOption('Excel');
    await operator.getByLabel('File type').selectOption('Fixed width');
    await operator.getByLabel('Record length').fill('');
    await operator.getByLabel('Rows to skip at the end').fill('');
    await step(operator, 'Fields');
    await expect(operator.locator('[data-ruler]')).toContainText('I0000600100000125000');
    await dragOnRuler(operator, 'Check number', 2, 9);
    await dragOnRuler(operator, 'Amount', 20, 10);
    await expect(
      operator.getByRole('group', { name: 'Amount', exact: true }).getByLabel('Start'),
    ).toHaveValue('10');
    await typeSpan(operator, 'Issue date', 21, 26);
    await typeSpan(operator, 'Payee', 27, 46);
    await typeSpan(operator, 'Record type', 1, 1);
    await operator.getByLabel('Amounts', { exact: true }).selectOption('implied');
    await operator.getByLabel('Dates').selectOption('mdy');
    await operator.getByLabel('Codes for issue').fill('I, (blank)');
    await operator.getByLabel('Codes for void').fill('V');
    await expect(summary(operator)).toContainText('1 error');

    await operator.getByLabel('Control totals').selectOption('trailer');
    await typeSpan(operator, 'Item count', 2, 9);
    await typeSpan(operator, 'Total amount', 10, 20);
    await expect(summary(operator)).toHaveText('2 items · $1,325.10No errors');
    await step(operator, 'Review and save');
    await saveAs(operator, 'Core extract');

    await operator.getByRole('button', { name: 'Actions for Core extract' }).click();
    await operator.getByRole('menuitem', { name: 'Assign to clients' }).click();
    await operator.getByLabel('Ostrelle Millworks').check();
    await operator.getByRole('button', { name: 'Save' }).click();
    await expect(row(operator, 'Core extract')).toContainText('Ostrelle Millworks');
  });

  await test.step('the client is told which mapping that file fits', async () => {
    await goTo(client, 'Submit a file', 'Submit an issued check file');
    await client.getByLabel('Account').selectOption({ label: 'Payables ••0300' });
    await dropFile(client, 'core.txt', FIXED);
    await expect(client.getByRole('alert').filter({ hasText: 'would be rejected' })).toContainText(
      'it does fit “Core extract”',
    );
    await client.getByRole('button', { name: 'Read it that way' }).click();
    await submit(client, '2 items, $1,325.10');
  });

  await test.step("a workbook's second sheet is mapped", async () => {
    const bytes = await workbook();
    await client.goto('/mappings/new');
    await expect(client.getByRole('button', { name: 'Go on without a sample' })).toBeEnabled();
    await client
      .getByLabel('Sample file', { exact: true })
      .setInputFiles({ name: 'checks.xlsx', mimeType: '', buffer: bytes });
    await expect(summary(client)).toContainText('2 items · $1,500.09');
    await step(client, 'Structure');
    await client.getByLabel('Sheet').selectOption({ label: 'Notes' });
    await expect(client.getByRole('cell', { name: 'Prepared for the bank' })).toBeVisible();
    await client.getByLabel('Sheet').selectOption({ label: 'Checks' });
    await expect(summary(client)).toHaveText('2 items · $1,500.09No errors');
    await step(client, 'Review and save');
    await saveAs(client, 'Workbook');

    await goTo(client, 'Submit a file', 'Submit an issued check file');
    await client.getByLabel('File format').selectOption({ label: 'Workbook' });
    await dropFile(client, 'checks.xlsx', bytes);
    await submit(client, '2 items, $1,500.09');
  });

  await test.step('a mapping is exported, deleted and imported again', async () => {
    await goTo(client, 'File mappings');
    const choose = async (action: string) => {
      await client.getByRole('button', { name: 'Actions for Workbook' }).click();
      await client.getByRole('menuitem', { name: action }).click();
    };
    const downloading = client.waitForEvent('download');
    await choose('Export as JSON');
    const json = await readFile(await (await downloading).path());
    await choose('Delete');
    await client.getByRole('button', { name: 'Delete the mapping' }).click();
    await expect(row(client, 'Workbook')).toHaveCount(0);

    await client.getByRole('button', { name: 'Import' }).click();
    await dropFile(client, 'Restored.json', json);
    await client.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
    await expect(row(client, 'Restored')).toContainText('Excel');
  });
});
