import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { PACKAGE_ROOT } from '@/lib/core/package-root';
import { withSession } from '@/lib/db/session';
import { Installation, SANDBOX_BANK } from '@/lib/testing/installation';
import { callAction, formOf, signIn } from '@/lib/testing/server-actions';

const PASSWORD = 'correct horse battery';
const ACCOUNT = '4100207351';
const CALLS_PER_MINUTE = 100;
const PUBLIC_URL = 'https://pay.bank.example';

let installation, origin, apiKey, cookie, clientId;

const from = (address) => ({ 'x-forwarded-for': address });
const tokenIn = (link) => link.split('/').at(-1);
const query = async (text, values) =>
  withSession((await installation.postgres()).url, async (client) => (await client.query(text, values)).rows);

function api(path, body, headers = {}) {
  return fetch(`${origin}/api/v1${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${apiKey}`, ...headers },
    body: typeof body === 'object' ? JSON.stringify(body) : body,
  });
}

function choosePassword(link, options) {
  const form = formOf({ password: PASSWORD, repeat: PASSWORD });
  return callAction(origin, 'choosePassword', [tokenIn(link), form], options);
}

async function breakDatabase(statement, undo) {
  await query(statement);
  onTestFinished(() => query(undo));
}

/** As it is installed: behind a TLS proxy, whose part the tests play. */
beforeAll(async () => {
  installation = await Installation.create({
    environment: { PUBLIC_URL, TRUSTED_PROXIES: '127.0.0.1', API_CALLS_PER_MINUTE: String(CALLS_PER_MINUTE) },
  });
  const credentials = await installation.copySandbox();
  [origin, apiKey] = [installation.origin, credentials.apiKey];
  await installation.serve();
  await choosePassword(credentials.setupUrl);
  cookie = await signIn(origin, SANDBOX_BANK.adminEmail, PASSWORD, {
    origin: PUBLIC_URL,
    'x-forwarded-proto': 'https',
  });
  ({ id: clientId } = await (await api('/clients', { name: 'Harbor Supply' })).json());
  await api('/accounts', { clientId, number: ACCOUNT, nickname: 'Operating' });
});
afterAll(() => installation.remove());

describe("the caller's address", () => {
  const addresses = Array.from({ length: 8 }, (_, index) => `198.51.100.${index + 1}`);

  test('reaches the audit entry of each of many API calls at once', async () => {
    await Promise.all(addresses.map((name) => api('/clients', { name }, from(`203.0.113.9, ${name}`))));
    const entries = await query(
      `SELECT address, name FROM audit_entries JOIN clients ON clients.id::text = subject_id
       WHERE name = ANY($1) ORDER BY name`,
      [addresses],
    );
    expect(entries).toEqual(addresses.map((name) => ({ address: name, name })));
  });

  test('reaches that of each of many server actions, also when Next relays one to another page', async () => {
    await Promise.all(
      addresses.map(async (name, index) => {
        const invited = await api('/users', { name, email: `teller${index}@example.com`, role: 'teller' });
        const page = index % 2 ? '/sign-in' : undefined;
        await choosePassword((await invited.json()).setupUrl, { headers: from(name), page });
      }),
    );
    const entries = await query(
      `SELECT DISTINCT address, actor_name AS name FROM audit_entries WHERE actor_name = ANY($1) ORDER BY name`,
      [addresses],
    );
    expect(entries).toEqual(addresses.map((name) => ({ address: name, name })));
  });
});

describe('headers', () => {
  test.each(['/', '/sign-in', '/presentment/none', '/no-such-page'])(
    'every script of %s has a fresh nonce, whatever the caller proposes',
    async (path) => {
      const headers = {
        ...(path !== '/sign-in' && { cookie }),
        'content-security-policy': "script-src 'nonce-mine'",
      };
      const nonces = new Set(['mine']);
      for (const response of [
        await fetch(origin + path, { headers }),
        await fetch(origin + path, { headers }),
      ]) {
        const policy = response.headers.get('content-security-policy');
        const [, nonce] = /script-src 'nonce-([^']+)' 'strict-dynamic';/.exec(policy);
        const scripts = (await response.text()).match(/<script[^>]*>/g);
        expect(scripts.filter((script) => !script.includes(`nonce="${nonce}"`))).toEqual([]);
        expect(response.headers.get('cache-control')).toContain('no-store');
        nonces.add(nonce);
      }
      expect(nonces.size).toBe(3);
    },
  );

  test("nothing is rendered at build time but the icon and Next's page of last resort", () => {
    const { routes } = JSON.parse(
      readFileSync(join(PACKAGE_ROOT, '.next', 'prerender-manifest.json'), 'utf8'),
    );
    expect(Object.keys(routes).sort()).toEqual(['/_global-error', '/icon.svg']);
  });

  test.each(['/sign-in', '/api/v1/checks', '/icon.svg'])(
    '%s may not be framed, embedded or sniffed',
    async (path) => {
      expect(Object.fromEntries((await fetch(origin + path)).headers)).toMatchObject({
        'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
        'strict-transport-security': expect.stringMatching(/^max-age=\d{8}/),
        'cross-origin-opener-policy': 'same-origin',
        'cross-origin-resource-policy': 'same-origin',
        'referrer-policy': 'same-origin',
        'x-content-type-options': 'nosniff',
      });
    },
  );
});

test.each([
  ['another site', { origin: 'https://other.example' }],
  [
    'another site that names itself as the host',
    { origin: 'https://other.example', 'x-forwarded-host': 'other.example' },
  ],
  ['a sibling site', { 'sec-fetch-site': 'same-site' }],
  ['a page without an origin', { origin: 'null' }],
  ['nowhere', { origin: null }],
  ['a caller who claims to be a relay', { origin: null, 'x-relayed-for': 'proof 127.0.0.1' }],
])('a server action from %s is refused, and does not run', async (_source, headers) => {
  expect((await callAction(origin, 'leave', [], { headers: { cookie, ...headers } })).status).toBe(403);
  expect((await fetch(`${origin}/api/v1/checks`, { headers: { cookie } })).status).toBe(200);
});

describe('a rate limit', () => {
  async function statusesOf(count, headers) {
    const answers = [];
    for (let sent = 0; sent < count; sent++) answers.push(await api('/layouts?limit=1', undefined, headers));
    await Promise.all(answers.slice(0, -1).map((answer) => answer.body.cancel()));
    return { statuses: answers.map(({ status }) => status), last: answers.at(-1) };
  }

  test('stops one key, says how long to wait, and spares the others', async () => {
    const { key } = await (await api('/api-keys', { name: 'Runaway', clientId })).json();
    const { statuses, last } = await statusesOf(CALLS_PER_MINUTE + 1, { authorization: `Bearer ${key}` });
    expect(statuses).toEqual([...Array(CALLS_PER_MINUTE).fill(200), 429]);
    expect(last.headers.get('content-type')).toBe('application/problem+json');
    expect(last.headers.get('retry-after')).toMatch(/^[1-9]\d?$/);
    expect(await last.json()).toMatchObject({ status: 429, code: 'too_many_requests' });
    expect((await api('/checks')).status).toBe(200);
  });

  test('stops wrong keys from one address, and spares valid keys from it', async () => {
    const wrong = { authorization: 'Bearer ppk_wrong' };
    const { statuses } = await statusesOf(CALLS_PER_MINUTE + 1, { ...wrong, ...from('192.0.2.1') });
    expect(statuses).toEqual([...Array(CALLS_PER_MINUTE).fill(401), 429]);
    expect((await api('/checks', undefined, from('192.0.2.1'))).status).toBe(200);
    expect((await api('/checks', undefined, { ...wrong, ...from('192.0.2.2') })).status).toBe(401);
  });
});

describe('a fault', () => {
  async function uploadFile(serial) {
    const file = `account,check_number,amount,issue_date\n${ACCOUNT},${serial},12.50,2026-01-05\n`;
    const path = `/issue-files?name=a.csv&layout=standard-csv&clientId=${clientId}&wait=true`;
    return (await (await api(path, file)).json()).id;
  }
  const readWhole = (path) =>
    api(path).then((response) => (response.ok ? response.text() : Promise.reject(new Error('Refused'))));

  test('breaks off a download whose rows cannot be read', async () => {
    const id = await uploadFile(1);
    await breakDatabase(
      'ALTER TABLE file_problems RENAME TO away',
      'ALTER TABLE away RENAME TO file_problems',
    );
    await expect(readWhole(`/issue-files/${id}/problems.csv`)).rejects.toThrow();
  });

  test('breaks off a download whose stored bytes are short', async () => {
    const id = await uploadFile(2);
    await query('UPDATE stored_files SET size_bytes = size_bytes + 1');
    await expect(readWhole(`/issue-files/${id}/original`)).rejects.toThrow();
  });

  test('in a page is a 500, and is logged under the reference that the page shows', async () => {
    await breakDatabase('ALTER TABLE access_links RENAME TO away', 'ALTER TABLE away RENAME TO access_links');
    const response = await fetch(`${origin}/welcome/${apiKey}`);
    const [, digest] = /digest\\?":\\?"(\d+)/.exec(await response.text());
    expect(response.status).toBe(500);
    await expect.poll(() => installation.log).toContain(`"digest":"${digest}`);
  });

  test('is logged without the row that failed, whether a route or a server action meets it', async () => {
    const { setupUrl } = await (
      await api('/users', { name: 'Last', email: 'last@example.com', role: 'teller' })
    ).json();
    for (const table of ['accounts', 'users']) {
      await breakDatabase(
        `ALTER TABLE ${table} ADD CONSTRAINT no_${table} CHECK (false) NOT VALID`,
        `ALTER TABLE ${table} DROP CONSTRAINT no_${table}`,
      );
    }
    expect((await api('/accounts', { clientId, number: '5200300411', nickname: 'Private' })).status).toBe(
      500,
    );
    expect((await choosePassword(setupUrl)).status).toBe(500);

    await expect.poll(() => installation.log).toMatch(/no_accounts[^]*no_users/);
    const { password } = new URL((await installation.postgres()).url);
    for (const secret of [
      '5200300411',
      'Private',
      'argon2id',
      PASSWORD,
      tokenIn(setupUrl),
      apiKey,
      password,
    ]) {
      expect(installation.log).not.toContain(secret);
    }
    for (const line of installation.log.trim().split('\n')) expect(JSON.parse(line)).toHaveProperty('level');
  });
});
