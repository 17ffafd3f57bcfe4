import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { Installation } from '@/lib/testing/installation';
import { openMailServer } from '@/lib/testing/mail-server';
import { bankOf, PASSWORD } from './support/bank';
import { test as base, expect } from './support/fixtures';
import { goTo, row, stat } from './support/pages';

const ACCOUNT = '4100200300';
const DEADLINE = 'Friday, November 27 at 12:00 PM CST';
const PHONE = { width: 390, height: 844 };

const test = base.extend<{ mailServer: Awaited<ReturnType<typeof openMailServer>> }>({
  async mailServer({}, use) {
    const mailServer = await openMailServer();
    await use(mailServer);
    await mailServer.stop();
  },
  sandbox: [
    async ({ mailServer }, use) => {
      const installation = await Installation.create({ environment: mailServer.settings });
      try {
        const credentials = await installation.copySandbox();
        await installation.serve();
        await use({ origin: installation.origin, ...credentials });
      } finally {
        await installation.remove();
      }
    },
    { scope: 'test', timeout: 300_000 },
  ],
});

async function expectUsable(page: Page): Promise<void> {
  expect((await new AxeBuilder({ page }).exclude('iframe').analyze()).violations).toEqual([]);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth),
  ).toBeLessThanOrEqual(0);
}

test('a treasurer hears of the day by email and in the product', async ({
  sandbox,
  mailServer,
  browser,
  page,
}) => {
  const bank = bankOf(sandbox, browser);
  await bank.setClock('2026-11-27T14:00:00Z');
  const clientId = await bank.addClient('Ostrelle Millworks', [{ number: ACCOUNT, nickname: 'Payables' }]);
  await (await bank.invite({ name: 'Dana Whitlock', role: 'client_admin', clientId })).close();
  const subjects = () => mailServer.received.map(({ subject }) => subject);
  const alerts = page.getByRole('list', { name: 'Alerts' }).getByRole('listitem');

  await test.step("an email's link lands on its page after signing in", async () => {
    await bank.upload(
      clientId,
      `account,check_number,amount,issue_date\n${ACCOUNT},1001,250.00,2026-11-20\n`,
    );
    await bank.present(`account,check_number,amount,posted_date\n${ACCOUNT},2001,9250.00,2026-11-25\n`);
    await expect.poll(subjects).toContain(`1 exception needs a decision by ${DEADLINE}`);
    const mail = mailServer.received.find(({ subject }) => subject.includes(DEADLINE));

    await page.goto(/Review exceptions: (\S+)/.exec(mail.text)[1]);
    await page.getByLabel('Email').fill('person1@example.com');
    await page.getByLabel('Password').fill(PASSWORD);
    await page.getByRole('button', { name: 'Sign in' }).click();
    await expect(page).toHaveURL('/exceptions');
  });

  await test.step('a sign-in link leads to no other site', async () => {
    const answer = await page.request.get('/sign-in?next=//example.invalid', { maxRedirects: 0 });
    expect(answer.headers().location).toBe('/');
  });

  await test.step('opening an alert marks it read, and so does its button', async () => {
    await goTo(page, 'Alerts');
    await expect(page.getByRole('link', { name: 'Unread 2' })).toBeVisible();
    await expectUsable(page);
    await alerts.getByRole('link', { name: '“issues.csv” was processed' }).click();
    await expect(page).toHaveURL(/issue-files\//);
    await expect(
      page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Alerts' }),
    ).toContainText('1');

    await goTo(page, 'Alerts');
    await page.getByRole('button', { name: /^Mark as read/ }).press('Enter');
    await expect(page.getByRole('link', { name: 'Unread 0' })).toBeVisible();
    await expect(alerts.first().getByRole('link')).toBeFocused();
  });

  await test.step('on a phone, she turns one email off', async () => {
    await page.setViewportSize(PHONE);
    await page.getByRole('link', { name: 'Choose alerts' }).click();
    const byEmail = page.getByRole('group', { name: 'Defaults were applied' }).getByLabel('By email');
    await byEmail.uncheck();
    await page.getByRole('button', { name: 'Save alerts' }).click();
    await expect(page.getByText('Your alerts were saved.')).toBeVisible();
    await page.reload();
    await expect(byEmail).not.toBeChecked();
    await expectUsable(page);
  });

  await test.step('a reminder comes before the cutoff, and word of the default after it', async () => {
    await bank.setClock('2026-11-27T17:05:00Z');
    await expect.poll(subjects).toContain(`Reminder: 1 exception still needs a decision by ${DEADLINE}`);
    await bank.setClock('2026-11-27T18:00:00Z');
    await page.goto('/alerts?unread=true');
    await expect(alerts).toContainText(['1 exception was returned by default', 'Reminder']);
    await page.getByRole('button', { name: 'Mark all as read' }).click();
    await expect(page.getByText('You have read everything')).toBeVisible();
  });

  await test.step('the home page shows what is outstanding and what was returned', async () => {
    await page.goto('/');
    await expect(stat(page, 'Outstanding checks')).toContainText('$250.00');
    await expect(row(page, 'Nov 23, 2026').getByRole('cell')).toHaveText(['1', '$9,250.00']);
    await expect(
      page.getByRole('figure', { name: 'Dollars returned' }).locator('.recharts-rectangle'),
    ).toBeVisible();
    await expectUsable(page);
  });

  await test.step("the outbox is the bank admin's", async () => {
    expect((await page.request.get('/outbox')).status()).toBe(404);
    const admin = await bank.invite({ name: 'Noor Haddad', role: 'bank_admin' });
    await goTo(admin, 'Outbox');
    await expect(row(admin, 'person1@example.com')).toContainText([
      /Reminder.*Sent/,
      /exception.*Sent/,
      /issues.*Sent/,
    ]);
    await expect(row(admin, 'by default')).toHaveCount(0);
    await row(admin, 'Reminder').getByRole('link').click();
    await admin.frameLocator('iframe').getByRole('link', { name: 'Review exceptions' }).click();
    await expect(admin).toHaveURL('/exceptions');
  });
});
