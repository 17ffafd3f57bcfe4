import { isIP } from 'node:net';

/** Drops the port that some proxies add, and the IPv6 form in which a dual-stack socket gives IPv4. */
function plainAddress(text: string): string | null {
  const address = text
    .trim()
    .replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2')
    .replace(/^::ffff:(?=[\d.]+$)/i, '')
    .replace(/%.*/, '');
  return isIP(address) === 0 ? null : address;
}

/**
 * Each proxy appends its own caller to X-Forwarded-For, and the first caller can write anything there.
 * So the header is read from the right, and only for as long as the one who wrote it is trusted.
 */
export function callerAddress(
  socketAddress: string | undefined,
  forwardedFor: string | undefined,
  isTrustedProxy: (address: string) => boolean,
): string | null {
  const hops = forwardedFor?.split(',') ?? [];
  let address = plainAddress(socketAddress ?? '');
  while (address !== null && isTrustedProxy(address)) {
    const earlier = plainAddress(hops.pop() ?? '');
    if (earlier === null) break;
    address = earlier;
  }
  return address;
}
