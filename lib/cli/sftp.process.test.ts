import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, test } from 'vitest';
import { generateKeyPair } from '@/lib/mailboxes/keys/key-pair';
import { issueCsv } from '@/lib/testing/bank';
import { install } from '@/lib/testing/process-test';
import { connect } from '@/lib/testing/sftp';

test('serve takes files on SFTP_PORT, says when that port is taken, and stops with a client connected', async () => {
  const squatter = createServer().listen(0, '127.0.0.1');
  await once(squatter, 'listening');
  const { port } = squatter.address();
  const product = await install({ environment: { SFTP_PORT: String(port) } });
  const { apiKey } = await product.copySandbox();

  const refused = await product.run(['serve']);
  await once(squatter.close(), 'close');
  expect(refused).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/already in use.*another SFTP_PORT/),
  });

  const server = await product.serve();
  async function call(path, body) {
    const headers = { Authorization: `Bearer ${apiKey}`, 'Content-Type': 'application/json' };
    const request = { method: body ? 'POST' : 'GET', headers, body: JSON.stringify(body) };
    return (await fetch(`${product.origin}/api/v1${path}`, request)).json();
  }
  const { publicKey, privateKey } = generateKeyPair('ed25519');
  const { id: clientId } = await call('/clients', { name: 'Harbor Supply' });
  await call('/accounts', { clientId, number: '4100200300', nickname: 'Operating' });
  await call('/sftp/keys', { clientId, name: 'Ledger', publicKey });
  await call('/sftp/folders', { clientId, name: 'checks', layout: 'standard-csv' });
  const { address, userName } = await call(`/sftp?clientId=${clientId}`);
  expect([address, userName]).toEqual([{ host: '127.0.0.1', port }, 'harbor-supply']);

  const sftp = await connect(port, { userName, privateKey });
  await sftp.writeFile('/inbound/checks/a.csv', issueCsv('4100200300', [{ serial: 1 }]));
  await expect.poll(() => sftp.result('a.csv.result.json')).toMatchObject({ status: 'processed' });

  expect(await server.stop()).toMatchObject({ exitCode: 0 });
  await sftp.closed;
});
