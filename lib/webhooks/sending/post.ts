import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { invariant } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';

interface Post {
  url: URL;
  /** The only ones that may be connected to. */
  addresses: readonly string[];
  headers: Record<string, string>;
  body: string;
  signal: AbortSignal;
}

export interface Answer {
  status: number;
  retryAfter: string | undefined;
  beginning: string;
}

/** The name is not looked up a second time, when it could be given another answer. */
function pinnedTo(addresses: readonly string[]): LookupFunction {
  const all = addresses.map((address) => ({ address, family: isIP(address) }));
  const [first] = all;
  invariant(first, 'a request has an address to go to');
  return (_name, options, answer) => {
    process.nextTick(() => (options.all ? answer(null, all) : answer(null, first.address, first.family)));
  };
}

async function readBeginning(response: IncomingMessage): Promise<string> {
  let bytes = Buffer.alloc(0);
  try {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      bytes = Buffer.concat([bytes, chunk]);
      if (bytes.length >= LIMITS.webhookResponseBytes) break;
    }
  } catch {
    // The status has come, and it stands however the body ends.
  }
  return bytes
    .toString('utf8', 0, LIMITS.webhookResponseBytes)
    .replace(/(?!\n)\p{Cc}/gu, ' ')
    .trim();
}

/** One request on a connection of its own: no pool, no proxy and no redirect can lead it elsewhere. */
export async function post({ url, addresses, headers, body, signal }: Post): Promise<Answer> {
  const request = (url.protocol === 'https:' ? https : http).request(url, {
    method: 'POST',
    headers,
    agent: false,
    lookup: pinnedTo(addresses),
    rejectUnauthorized: true,
    signal,
  });
  // An error after the answer has begun is met by its reader. Unheard here, it would end the process.
  request.on('error', () => undefined);
  try {
    const [response] = (await once(request.end(body), 'response', { signal })) as [IncomingMessage];
    return {
      status: response.statusCode ?? 0,
      retryAfter: response.headers['retry-after'],
      beginning: await readBeginning(response),
    };
  } finally {
    request.destroy();
  }
}
