import { TOTP } from 'otpauth';
import { Installation } from '@/lib/testing/installation';
import { openMailServer } from '@/lib/testing/mail-server';
import { bankOf, PASSWORD } from './support/bank';
import { test as base, expect, type Sandbox } from './support/fixtures';
import { openIdentityProvider } from './support/identity-provider';
import { row } from './support/pages';

interface World {
  mailServer: Awaited<ReturnType<typeof openMailServer>>;
  provider: Awaited<ReturnType<typeof openIdentityProvider>>;
  sandbox: Sandbox;
}

const test = base.extend<{ world: World }>({
  world: [
    async ({}, use, testInfo) => {
      const mailServer = await openMailServer();
      const environment = { ...mailServer.settings };
      const installation = await Installation.create({ environment });
      const provider = await openIdentityProvider(`${installation.origin}/api/auth/callback/oidc`);
      try {
        Object.assign(environment, provider.settings);
        const credentials = await installation.copySandbox();
        await installation.serve();
        await use({ mailServer, provider, sandbox: { origin: installation.origin, ...credentials } });
      } finally {
        await testInfo.attach('server log', { body: installation.log });
        provider.stop();
        await installation.remove();
        await mailServer.stop();
      }
    },
    { timeout: 300_000 },
  ],
  sandbox: ({ world }, use) => use(world.sandbox),
});

const heading = (page) => page.getByRole('heading', { level: 1 });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function choosePassword(page, link, password) {
  await page.goto(link);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.getByLabel('Repeat the password').fill(password);
  await press(page, 'Save and sign in');
}

/** Does as an authenticator app would, and returns the app and the recovery codes. */
async function enrol(page) {
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  const key = await page.getByText('Or type this key').locator('code').innerText();
  const app = new TOTP({ secret: key.replaceAll(' ', '') });
  await page.getByLabel('Code', { exact: true }).fill(app.generate());
  await press(page, 'Turn on two-step sign-in');
  const codes = page.getByRole('list', { name: 'Recovery codes' }).getByRole('listitem');
  await expect(codes).toHaveCount(10);
  const recoveryCodes = await codes.allInnerTexts();
  await press(page, 'I have saved them');
  return { app, recoveryCodes };
}

test.use({ actionTimeout: 20_000 });

test('people sign in with a password and a code, or from online banking', async ({
  page,
  browser,
  sandbox,
  world,
}) => {
  const { mailServer, provider } = world;
  const bank = bankOf(sandbox, browser);
  const clientId = await bank.addClient('Acme', [{ number: '4100200300', nickname: 'Payables' }]);
  await bank.post('/users', { email: 'pat@example.com', name: 'Pat', role: 'client_admin', clientId });

  const { app, recoveryCodes } = await test.step('the admin turns on two-step sign-in', async () => {
    await choosePassword(page, sandbox.setupUrl, PASSWORD);
    await page.getByRole('link', { name: 'Your sign-in' }).click();
    await press(page, 'Set up two-step sign-in');
    await page.getByLabel('Current password').fill(PASSWORD);
    await press(page, 'Show the QR code');
    return enrol(page);
  });

  await test.step('a page then takes the password and a code, and is where they land', async () => {
    await press(page, 'Sign out');
    await expect(heading(page)).toHaveText('Sign in');
    await page.goto('/settings/sign-in');
    await page.getByLabel('Email').fill('admin@example.com');
    await page.getByLabel('Password').fill(PASSWORD);
    await press(page, 'Sign in');
    await expect(heading(page)).toHaveText('Enter your code');
    expect((await page.request.get('/api/v1/profile')).status()).toBe(401);
    await page.getByLabel('Code').fill(app.generate({ timestamp: Date.now() + 30_000 }));
    await press(page, 'Sign in');

    await page.getByLabel('Everyone').check();
    await press(page, 'Save the settings');
    await expect(page.getByText('The settings were saved.')).toBeVisible();
  });

  await test.step('a reset link by mail still asks for a code', async () => {
    await press(page, 'Sign out');
    await page.getByRole('link', { name: 'Forgot your password?' }).click();
    await expect(heading(page)).toHaveText('Reset your password');
    await page.getByLabel('Email').fill('admin@example.com');
    await press(page, 'Email me a link');
    const reset = () => mailServer.received.find(({ subject }) => subject.startsWith('Reset'));
    await expect.poll(reset).toBeDefined();
    await choosePassword(page, /http\S+\/welcome\/\S+/.exec(reset().text)[0], 'quite another password');
    await page.getByLabel('Code').fill(recoveryCodes[0]);
    await press(page, 'Sign in');
    await expect(heading(page)).toHaveText('Home');
  });

  async function launch(visitor) {
    Object.assign(provider.visitor, visitor);
    const tab = await browser.newPage({ baseURL: sandbox.origin });
    await tab.goto('/sign-in/sso?next=/profile');
    return tab;
  }

  await test.step('the launch address ignores a forwarded host, and lets no stranger in', async () => {
    const answer = await page.request.get('/sign-in/sso', {
      headers: { 'x-forwarded-host': 'elsewhere.invalid' },
      maxRedirects: 0,
    });
    expect(Object.fromEntries(new URL(answer.headers().location).searchParams)).toMatchObject({
      redirect_uri: `${sandbox.origin}/api/auth/callback/oidc`,
      code_challenge_method: 'S256',
      state: expect.any(String),
      nonce: expect.any(String),
    });
    await page.goto('/api/auth/callback/oidc?code=stale&state=stale');
    await expect(page.getByText('Single sign-on did not finish')).toBeVisible();
    const stranger = await launch({ email: 'stranger@example.com' });
    await expect(stranger.getByText('You have no access')).toBeVisible();
  });

  await test.step("the provider's second factor meets the bank's rule, and its password alone does not", async () => {
    const vouched = await launch({ email: 'pat@example.com', amr: ['pwd', 'mfa'] });
    await expect(row(vouched, 'This browser')).toContainText('Single sign-on, in two steps');

    const unvouched = await launch({ amr: ['pwd'] });
    await enrol(unvouched);
    await expect(row(unvouched, 'This browser')).toContainText('Single sign-on and code');
  });

  await test.step('a page whose session has ended goes to sign-in by itself', async () => {
    await page.clock.install();
    const reported = page.waitForResponse('**/profile/activity');
    await page.goto('/profile');
    await (await reported).finished();
    await page.request.delete('/api/v1/profile/sessions', { headers: { origin: sandbox.origin } });
    await page.clock.fastForward('31:00');
    await expect(page).toHaveURL('/sign-in?next=%2Fprofile');
  });

  await test.step('a provider that is down is said to be', async () => {
    provider.stop();
    await press(page, 'Continue with online banking');
    await expect(page.getByText('Single sign-on did not finish')).toBeVisible();
  });
});
