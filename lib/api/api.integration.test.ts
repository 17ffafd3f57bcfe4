import { beforeAll, describe, expect, test } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { processIssueFile } from '@/lib/issues/loading/process-issue-file';
import { exceptionsOf, findCheck, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { createApiKey } from '@/lib/users/create-api-key';
import { handleApiRequest } from './handle-request';
import { problemDetailsSchema } from './schemas';

useDatabase();

const ORIGIN = 'http://127.0.0.1:3000';
const UPLOAD = 'POST /issue-files?name=issues.csv&layout=standard-csv';
const PAY = { decision: 'pay' };

let bank, client, key, ids;
beforeAll(async () => {
  bank = await openBank('2026-11-26T11:00:00Z');
  client = await bank.addClient({}, { number: '44002', achService: true });
  ({ key } = await createApiKey(client.user, { name: 'Accounting' }));
  const file = await upload(
    client.user,
    issueCsv(
      client.account,
      [1, 1, 2].map((serial) => ({ serial })),
    ),
    { name: 'Zoë "May"\r\n.html' },
  );
  await bank.present(presentmentCsv(client.account, [{ serial: 1, amount: '9.00' }, { serial: '' }]));
  ids = {
    'issue-files': file.id,
    checks: (await findCheck(client.user, 2)).id,
    exceptions: (await exceptionsOf(client.user))[0].id,
  };
});

/** The caller is an API key, or a signed-in person. `{id}` stands for the client's record of that kind. */
function send(caller, route, body, headers = {}) {
  const [method, path] = route.split(' ');
  const byKey = typeof caller === 'string';
  const request = new Request(`${ORIGIN}/api/v1${path.replace('{id}', ids[path.split('/')[1]])}`, {
    method,
    headers: { ...(byKey ? { authorization: `Bearer ${caller}` } : { origin: ORIGIN }), ...headers },
    body: body?.constructor === Object ? JSON.stringify(body) : body,
    duplex: 'half',
  });
  return handleApiRequest(request, async () => (byKey ? null : caller));
}

/** Also holds every refusal to the one shape that all of them have. */
async function call(...request) {
  const response = await send(...request);
  const body = await response.json();
  if (!response.ok) {
    expect(response.headers.get('content-type')).toBe('application/problem+json');
    expect(problemDetailsSchema.parse(body).status).toBe(response.status);
  }
  return { status: response.status, body };
}

const statusOf = async (...request) => (await send(...request)).status;
const keyWith = async (...entitlements) =>
  (await createApiKey(client.user, { name: 'Limited', entitlements })).key;

test('a wrong or revoked key is challenged', async () => {
  const revoked = await createApiKey(client.user, { name: 'Old' });
  await db().apiKey.update({ where: { id: revoked.id }, data: { revokedAt: new Date() } });
  for (const wrong of ['ppk_wrong', revoked.key]) {
    const response = await send(wrong, 'GET /checks');
    expect([response.status, response.headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
  }
});

test.each([
  ['GET /nothing', undefined, 404, 'not_found'],
  ['DELETE /checks', undefined, 405, 'method_not_allowed'],
  ['GET /exceptions/%00', undefined, 404, 'not_found'],
  [`GET /checks/${'9'.repeat(30)}`, undefined, 404, 'not_found'],
  ['GET /checks?limit=1001', undefined, 422, 'invalid'],
  ['GET /checks?acount=1', undefined, 422, 'invalid'],
  ['GET /checks?serial=1&serial=2', undefined, 422, 'invalid'],
  ['GET /checks?payee=%00', undefined, 422, 'invalid'],
  ['GET /checks?issuedFrom=2026-02-30', undefined, 422, 'invalid'],
  ['POST /exceptions/{id}/decision', '{"decision":', 422, 'invalid_json'],
  ['POST /exceptions/{id}/decision', 'null', 422, 'invalid'],
  ['POST /exceptions/{id}/decision', { ...PAY, amountCents: 1 }, 422, 'invalid'],
  ['POST /exceptions/{id}/decision', { ...PAY, version: 99 }, 409, 'changed'],
  ['POST /checks/{id}/void', { dryRun: true }, 422, 'invalid'],
  [`${UPLOAD}&expectedCount=`, 'text', 422, 'invalid'],
  ['POST /issue-files?name=a&layout=other', 'text', 422, 'invalid'],
  ['POST /issue-files?name=a', 'text', 422, 'invalid'],
])('%s with %j is %i %s', async (route, body, status, code) => {
  expect(await call(key, route, body)).toMatchObject({ status, body: { code } });
});

test('a JSON body has a limit', async () => {
  expect((await call(bank.apiKey, 'POST /clients', { name: 'a'.repeat(LIMITS.jsonBodyBytes) })).status).toBe(
    413,
  );
});

describe('entitlements', () => {
  test('hold for one account at a time', async () => {
    const elsewhere = { account: '44002', permissions: ['view', 'decide_checks', 'void'] };
    const viewer = await keyWith({ account: client.account, permissions: ['view', 'decide_ach'] }, elsewhere);
    const tryAll = async (caller) => [
      await statusOf(caller, 'GET /exceptions/{id}'),
      await statusOf(caller, 'POST /exceptions/{id}/decision', PAY),
      await statusOf(caller, 'POST /checks/{id}/void'),
    ];
    expect(await tryAll(viewer)).toEqual([200, 403, 403]);
    expect(await tryAll(await keyWith(elsewhere))).toEqual([404, 404, 404]);
    expect(await tryAll(await keyWith())).toEqual([403, 403, 403]);
  });

  test('cannot be granted by someone who lacks them', async () => {
    const held = [{ account: '44002', permissions: ['view'] }];
    const admin = await bank.addUser({ role: 'client_admin', clientId: client.clientId, entitlements: held });
    const grant = (entitlements) => statusOf(admin, 'POST /api-keys', { name: 'Key', entitlements });
    expect([await grant(held), await grant(undefined), await grant([{ permissions: ['view'] }])]).toEqual([
      201, 403, 403,
    ]);
  });
});

test.each([
  ['another site', { origin: 'https://example.com' }, 403],
  ['another port', { origin: 'http://127.0.0.1:3001', host: '127.0.0.1:3000' }, 403],
  ['a page without an origin', { origin: 'null' }, 403],
  ['a sibling site', { 'sec-fetch-site': 'same-site' }, 403],
  ['nowhere', { origin: '' }, 403],
  ['our page under another name', { origin: 'http://localhost:3000', host: 'localhost:3000' }, 200],
])("a signed-in person's write from %s", async (_name, headers, status) => {
  expect(await statusOf(client.user, 'POST /exceptions/{id}/decision', PAY, headers)).toBe(status);
});

test.each([
  ['cross-site', 403],
  ['same-origin', 200],
  ['none', 200],
])("a signed-in person's download with Sec-Fetch-Site %s is %i", async (site, status) => {
  const headers = { origin: '', 'sec-fetch-site': site };
  expect(await statusOf(client.user, 'GET /issue-files/{id}/original', undefined, headers)).toBe(status);
});

test('a refusal is recorded against its caller', async () => {
  const teller = await bank.addUser({ role: 'teller' });
  await send(teller, 'POST /clients', { name: 'New' });
  expect(await db().auditEntry.findMany({ where: { actorId: teller.id } })).toMatchObject([
    { action: 'refusal.given', after: { request: 'POST /api/v1/clients' } },
  ]);
});

test.each([
  [{ number: '044002' }, 409],
  [{ number: '44003', code: 'A'.repeat(LIMITS.accountCodeCharacters + 1) }, 422],
  [{ number: '44003', cutoffTime: '25:00' }, 422],
  [{ number: '44003', clientId: 'nobody' }, 404],
  [{ number: '44003', checkService: 'payee', payeeStartDate: '2026-11-01' }, 201],
])('the account %j is answered %i', async (account, status) => {
  expect(
    await statusOf(bank.apiKey, 'POST /accounts', { clientId: client.clientId, nickname: 'New', ...account }),
  ).toBe(status);
});

describe('an Idempotency-Key', () => {
  const once = (name) => ({ 'idempotency-key': name });

  test('gives requests that arrive together one answer, and keeps a secret in it sealed', async () => {
    const request = [client.user, 'POST /api-keys', { name: 'Once' }, once('together')];
    const [first, ...others] = await Promise.all([1, 2, 3].map(() => call(...request)));
    expect([first.status, others]).toEqual([201, [first, first]]);
    expect(await db().apiKey.count({ where: { name: 'Once' } })).toBe(1);
    expect(JSON.stringify(await db().rememberedAnswer.findMany())).not.toContain(first.body.key);
  });

  test('is refused with other input, and belongs to its caller', async () => {
    const create = (caller, name) => call(caller, 'POST /clients', { name }, once('shared'));
    const first = await create(bank.apiKey, 'One');
    expect(await create(bank.apiKey, 'Two')).toMatchObject({
      status: 409,
      body: { code: 'idempotency_key_reused' },
    });
    expect((await create(await bank.addUser({ role: 'bank_operator' }), 'One')).body.id).not.toBe(
      first.body.id,
    );
  });

  test('is not used up by a refusal', async () => {
    const decide = (body) => statusOf(key, 'POST /exceptions/{id}/decision', body, once('refused'));
    expect([await decide({ decision: 'return' }), await decide(PAY)]).toEqual([422, 200]);
  });

  test('keeps one copy of an upload, and a repeat can wait for its result', async () => {
    const storedBefore = await db().storedFile.count();
    const post = (serial, query = '') =>
      call(key, UPLOAD + query, issueCsv(client.account, [{ serial }]), once('upload'));
    const [first, second] = await Promise.all([post(50), post(50)]);
    expect([first.status, second]).toEqual([202, first]);
    expect((await post(51)).status).toBe(409);

    const [waited] = await Promise.all([post(50, '&wait=true'), processIssueFile(first.body.id)]);
    expect(waited).toMatchObject({ status: 201, body: { id: first.body.id, status: 'processed' } });
    expect(await db().storedFile.count()).toBe(storedBefore + 1);
  });
});

describe('a body that does not arrive whole', () => {
  const broken = () => new ReadableStream({ pull: (stream) => stream.error(new Error('Connection lost')) });

  test.each([
    ['shorter than declared', UPLOAD, () => 'account', { 'content-length': '8' }, 422, 'incomplete_upload'],
    ['cut off', UPLOAD, broken, {}, 422, 'incomplete_upload'],
    [
      'declared too large',
      UPLOAD,
      () => 'account',
      { 'content-length': String(LIMITS.uploadBytes + 1) },
      413,
      'too_large',
    ],
    ['JSON, cut off', 'POST /exceptions/{id}/decision', broken, {}, 422, 'invalid_json'],
  ])('%s', async (_name, route, body, headers, status, code) => {
    const storedBefore = await db().storedFile.count();
    expect(await call(key, route, body(), headers)).toMatchObject({ status, body: { code } });
    expect(await db().storedFile.count()).toBe(storedBefore);
  });
});

test('a download is an attachment, whatever its name', async () => {
  const response = await send(key, 'GET /issue-files/{id}/original');
  const text = await response.text();
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'application/octet-stream',
    'content-length': String(text.length),
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
  });
  const [, exactName] = /^attachment; filename="Zo_ _May___.html"; filename\*=UTF-8''(\S+)$/.exec(
    response.headers.get('content-disposition'),
  );
  expect(decodeURIComponent(exactName)).toBe('Zoë "May"\r\n.html');
});

test('a file of several chunks comes back byte for byte', async () => {
  const bytes = Buffer.alloc(2_500_000, Buffer.from([0, 92, 255, 10, 13, 1, 7]));
  const { body } = await call(key, UPLOAD, bytes);
  const response = await send(key, `GET /issue-files/${body.id}/original`);
  expect(Buffer.from(await response.arrayBuffer()).equals(bytes)).toBe(true);
});

test('openapi.json needs no key', async () => {
  expect(await call(null, 'GET /openapi.json')).toMatchObject({ status: 200, body: { openapi: '3.1.0' } });
});

test('the clock only moves forward, and only in a sandbox', async () => {
  const setClock = (now) => call(bank.apiKey, 'POST /sandbox/clock', { now });
  expect(await setClock('2026-11-25T00:00:00Z')).toMatchObject({
    status: 409,
    body: { code: 'clock_backward' },
  });
  expect((await setClock('2026-11-27T18:00:00Z')).status).toBe(200);
  expect(await call(key, 'POST /exceptions/{id}/decision', PAY)).toMatchObject({
    status: 409,
    body: { code: 'past_cutoff' },
  });

  await db().bank.updateMany({ data: { mode: 'live', sandboxNow: null } });
  expect((await setClock('2027-01-01T00:00:00Z')).status).toBe(404);
});
