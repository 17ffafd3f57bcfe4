import { isIPv6 } from 'node:net';
import { currentRequest } from '@/lib/core/request-scope';

/** What the caller's tries are counted under. One subscriber holds a whole IPv6 /64, so that counts as one. */
export function callerNetwork(): string {
  const address = currentRequest()?.address ?? 'unknown';
  if (!isIPv6(address) || address.includes('.')) return address;
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16))
    .join(':');
}
