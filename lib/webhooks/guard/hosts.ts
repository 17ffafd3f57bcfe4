import { isIP } from 'node:net';

const HOST_AND_PORT = /^(\[[\da-f:.]+\]|[^\s:/?#@*\\]+)(?::(\d{1,5}))?$/i;
const HIGHEST_PORT = 65_535;

/** The URL parser has already turned every spelling of an address, such as `0x7f.1`, into the usual one. */
export function addressIn({ hostname }: URL): string | null {
  const bare = hostname.replace(/^\[|\]$/g, '');
  return isIP(bare) === 0 ? null : bare;
}

/** A host with an optional port, spelt as a parsed URL would spell it. Null for anything else. */
export function normalizeHost(text: string): string | null {
  const [, host, port] = HOST_AND_PORT.exec(text) ?? [];
  const hostname = host === undefined ? undefined : URL.parse(`http://${host}`)?.hostname;
  if (hostname === undefined || port === undefined) return hostname ?? null;
  return Number(port) >= 1 && Number(port) <= HIGHEST_PORT ? `${hostname}:${Number(port)}` : null;
}

export function isAmong(hosts: readonly string[], { protocol, hostname, port }: URL): boolean {
  const usualPort = protocol === 'https:' ? '443' : '80';
  return hosts.includes(hostname) || hosts.includes(`${hostname}:${port || usualPort}`);
}
