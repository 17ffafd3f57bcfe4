import { strict as assert } from 'node:assert';
import { readFile } from 'node:fs/promises';
import { Agent, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { openSession } from '@/lib/db/session';
import { Installation } from '@/lib/testing/installation';
import { callAction, formOf, signIn } from '@/lib/testing/server-actions';

export const DAYS = { issued: '2026-11-02', posted: '2026-11-16', today: '2026-11-17' };
/** Six in the morning at the bank. */
const NOW = `${DAYS.today}T12:00:00Z`;
const PASSWORD = 'a password for the benchmark';

/** A sandbox bank: the built product's web server and worker, on its own durable Postgres. */
export class Bank {
  #agent = new Agent({ keepAlive: true });
  #openedCount = 0;

  async start() {
    // The teller's callers share a key, and together call faster than one key may.
    this.installation = await Installation.create({ environment: { API_CALLS_PER_MINUTE: '10000000' } });
    ({ apiKey: this.apiKey } = await this.installation.init());
    this.web = await this.installation.serve(['serve', '--no-worker']);
    this.worker = this.installation.start(['worker']);
    this.databaseUrl = (await this.installation.postgres()).url;
    this.database = (await openSession(this.databaseUrl)).client;
    await this.api('/sandbox/clock', { now: NOW });
  }

  async stop() {
    this.#agent.destroy();
    await this.database?.end();
    await this.installation?.remove();
  }

  /** Reads the whole answer. It is node:http because fetch would take a fifth of the machine from the product. */
  async call(path, headers, body) {
    const options = { method: body ? 'POST' : 'GET', headers, agent: this.#agent };
    const response = await new Promise((resolve, reject) => {
      request(this.installation.origin + path, options, resolve)
        .on('error', reject)
        .end(body);
    });
    const text = (await buffer(response)).toString();
    assert(response.statusCode < 300, `${path} answered ${response.statusCode}: ${text.slice(0, 300)}`);
    return text;
  }

  async api(path, body, key = this.apiKey) {
    const sent = body === undefined || Buffer.isBuffer(body) ? body : JSON.stringify(body);
    return JSON.parse(await this.call(`/api/v1${path}`, { authorization: `Bearer ${key}` }, sent));
  }

  async query(text, values) {
    return (await this.database.query(text, values)).rows;
  }

  async openClient(name, accountCount, settings = {}) {
    const { id } = await this.api('/clients', { name });
    const accounts = [];
    while (accounts.length < accountCount) {
      const number = String(4_100_000_000 + ++this.#openedCount);
      const account = { clientId: id, number, nickname: `Account ${accounts.length + 1}`, ...settings };
      accounts.push({ id: (await this.api('/accounts', account)).id, number });
    }
    return { id, accounts };
  }

  /** Answers with the cookie of a new user. */
  async signInAs(role, clientId) {
    const { origin } = this.installation;
    const email = `${role}@bench.example`;
    const { setupUrl } = await this.api('/users', { name: role, email, role, clientId });
    const form = formOf({ password: PASSWORD, repeat: PASSWORD });
    await callAction(origin, 'choosePassword', [setupUrl.split('/').at(-1), form]);
    return signIn(origin, email, PASSWORD);
  }

  async upload(client, name, bytes, itemCount) {
    const query = new URLSearchParams({ name, layout: 'standard-csv', clientId: client.id, wait: 'true' });
    const file = await this.api(`/issue-files?${query}`, bytes);
    assert.deepEqual(
      [file.status, file.loadedCount],
      ['processed', itemCount],
      JSON.stringify(file.problems),
    );
  }

  async present(name, bytes, itemCount) {
    const file = await this.api(`/presentment-files?name=${name}&wait=true`, bytes);
    assert.deepEqual([file.status, file.itemCount], ['processed', itemCount], JSON.stringify(file.problems));
    return file;
  }

  /** So that no measurement pays for the vacuum or the checkpoint that the one before it made due. */
  async settle() {
    await this.query('VACUUM (ANALYZE)');
    await this.query('CHECKPOINT');
  }

  /** The most that the web server or the worker has held so far, by the kernel's own count. */
  async peakMegabytes() {
    const peakOf = async ({ child }) =>
      Number(/VmHWM:\s+(\d+)/.exec(await readFile(`/proc/${child.pid}/status`, 'utf8'))[1]) / 1024;
    return { web: await peakOf(this.web), worker: await peakOf(this.worker) };
  }
}
