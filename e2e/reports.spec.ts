import { readPdf } from '@/lib/testing/tables';
import { bankOf } from './support/bank';
import { expect, test } from './support/fixtures';
import { goTo, row } from './support/pages';

test('a client narrows a report, and downloads what it shows as a PDF', async ({ sandbox, browser }) => {
  const bank = bankOf(sandbox, browser);
  const clientId = await bank.addClient('Ostrelle Millworks', [
    { number: '4100200300', nickname: 'Payables' },
  ]);
  await bank.upload(
    clientId,
    'account,check_number,amount,issue_date,payee\n4100200300,1001,1250.00,2026-11-20,Zoë Núñez\n4100200300,1002,40.00,2026-11-20,Quill & Sons\n',
  );
  const page = await bank.invite({ name: 'Treasurer', role: 'client_admin', clientId });

  await goTo(page, 'Reports');
  await page.getByRole('link', { name: 'Issue Activity' }).click();
  await expect(row(page, 'Quill & Sons')).toBeVisible();
  await page.getByLabel('Amount from').fill('$1,000');
  await page.getByRole('button', { name: 'Run the report' }).click();
  await expect(row(page, 'Quill & Sons')).toBeHidden();

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download as PDF' }).click();
  const [pdf] = await readPdf(await (await download).createReadStream());
  expect(pdf).toMatch(/At least \$1,000\.00 · 1 row.*\$1,250\.00 Applied Zoë Núñez/s);
});
