import { once } from 'node:events';
import { get } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { withSession } from '@/lib/db/session';
import { Installation } from '@/lib/testing/installation';
import { openAccount } from '@/lib/testing/process-test';

const UUID = /^[\da-f-]{36}$/;

let product, apiKey;
beforeAll(async () => {
  product = await Installation.create({ environment: { TRUSTED_PROXIES: '127.0.0.1' } });
  ({ apiKey } = await product.copySandbox());
  await product.serve();
});
afterAll(() => product.remove());

const linesWith = (fields) =>
  product.log
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line))
    .filter((line) => Object.entries(fields).every(([name, value]) => line[name] === value));

async function idGivenTo(offered, localAddress) {
  const request = get(`${product.origin}/api/health`, { localAddress, headers: { 'X-Request-Id': offered } });
  const [response] = await once(request, 'response');
  return response.resume().headers['x-request-id'];
}

test("a trusted proxy's ID is kept if it is well formed, and nobody else's", async () => {
  expect(await idGivenTo('edge-1234567890', '127.0.0.1')).toBe('edge-1234567890');
  expect(await idGivenTo('"not" well formed', '127.0.0.1')).toMatch(UUID);
  expect(await idGivenTo('edge-1234567890', '127.0.0.2')).toMatch(UUID);
});

test("a request has one line, and the job that it queued carries the request's ID", async () => {
  await (await openAccount(product, apiKey)).send();

  await expect.poll(() => linesWith({ task: 'process_issue_file', msg: 'A job was done' })).toHaveLength(1);
  const [{ requestId }] = linesWith({ task: 'process_issue_file' });
  await expect.poll(() => linesWith({ requestId })).toHaveLength(2);
  expect(linesWith({ requestId, jobId: undefined })).toMatchObject([
    { method: 'POST', route: '/api/v1/issue-files', status: 202, milliseconds: expect.any(Number) },
  ]);
  expect(linesWith({ route: '/api/health' })).toEqual([]);
});

test('the ID in a 500 finds the fault, which the web build logged', async () => {
  const { url } = await product.postgres();
  await withSession(url, (client) =>
    client.query('ALTER TABLE clients ADD CONSTRAINT no_more CHECK (false) NOT VALID'),
  );

  const response = await fetch(`${product.origin}/api/v1/clients`, {
    method: 'POST',
    headers: { Authorization: `Bearer ${apiKey}` },
    body: JSON.stringify({ name: 'Refused' }),
  });

  const { requestId } = await response.json();
  expect(requestId).toMatch(UUID);
  expect(response.headers.get('x-request-id')).toBe(requestId);
  await expect
    .poll(() => linesWith({ requestId }))
    .toMatchObject([{ level: 'error', msg: 'A request failed' }, { status: 500 }]);
});
