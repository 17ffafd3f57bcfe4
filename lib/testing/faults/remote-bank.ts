import { expect } from 'vitest';

/** A bank as a program sees it: through the API of one web process, with a bank admin's key. */
export function remoteBank({ origin }, apiKey) {
  function send(path, body?, headers = {}) {
    return fetch(`${origin}/api/v1${path}`, {
      method: body ? 'POST' : 'GET',
      headers: { authorization: `Bearer ${apiKey}`, ...headers },
      body: body?.constructor === Object ? JSON.stringify(body) : body,
      duplex: 'half',
    });
  }

  async function call(path, body?, headers?) {
    const response = await send(path, body, headers);
    expect(response.ok, await response.clone().text()).toBe(true);
    return response.json();
  }

  const list = async (path, query = {}) =>
    (await call(`${path}?${new URLSearchParams({ limit: 1000, ...query })}`)).data;

  return {
    send,
    call,
    list,
    setClock: (now) => call('/sandbox/clock', { now }),
    tally: async (path, query) =>
      (await call(`${path}?${new URLSearchParams({ limit: 1, tally: true, ...query })}`)).tally,
    download: async (path) => Buffer.from(await (await send(path)).arrayBuffer()),

    /** How often each action is in the audit log. */
    async audited(filter) {
      const counts = {};
      for (const { action } of await list('/audit-entries', filter))
        counts[action] = (counts[action] ?? 0) + 1;
      return counts;
    },

    /** The subjects of the alerts for an address, oldest first. */
    async alertsTo(email) {
      const mails = (await list('/emails')).filter(({ address }) => address === email);
      return mails.map(({ subject }) => subject).reverse();
    },

    /** A client with one account, and an admin to hear of its business. */
    async addClient(account) {
      const email = `admin-${account}@example.com`;
      const { id: clientId } = await call('/clients', { name: `Client ${account}` });
      await call('/accounts', { clientId, number: account, nickname: 'Payables' });
      const { setupUrl } = await call('/users', {
        clientId,
        email,
        name: 'Dana Reyes',
        role: 'client_admin',
      });
      const uploadPath = `/issue-files?name=issues.csv&layout=standard-csv&clientId=${clientId}`;
      return { clientId, account, email, setupUrl, uploadPath };
    },
  };
}

/** The body of an upload whose sender stalls before the last byte. */
export function stalledBody(text) {
  const bytes = Buffer.from(text);
  let sender;
  return {
    body: new ReadableStream({ start: (controller) => (sender = controller).enqueue(bytes.subarray(0, -1)) }),
    finish() {
      sender.enqueue(bytes.subarray(-1));
      sender.close();
    },
    drop: () => sender.error(new Error('The line went dead.')),
  };
}
