import { isIP } from 'node:net';
import { memberOf } from '@/lib/core/networks';

const isSpecialV4 = memberOf([
  '0.0.0.0/8', // this network
  '10.0.0.0/8', // private
  '100.64.0.0/10', // carrier-grade NAT
  '127.0.0.0/8', // loopback
  '168.63.129.16', // Azure's host agent, which looks public
  '169.254.0.0/16', // link-local, where clouds serve their metadata
  '172.16.0.0/12', // private
  '192.0.0.0/24', // protocol assignments
  '192.0.2.0/24', // documentation
  '192.31.196.0/24', // AS112
  '192.52.193.0/24', // multicast tunnels
  '192.88.99.0/24', // 6to4 relays
  '192.168.0.0/16', // private
  '192.175.48.0/24', // AS112
  '198.18.0.0/15', // benchmarks
  '198.51.100.0/24', // documentation
  '203.0.113.0/24', // documentation
  '224.0.0.0/4', // multicast
  '240.0.0.0/4', // reserved, and broadcast
]);

/** Loopback, link-local, unique-local, multicast, IPv4-mapped and NAT64 addresses all lie outside it. */
const isGlobalV6 = memberOf(['2000::/3']);

const isSpecialV6 = memberOf([
  '2001::/23', // protocol assignments, Teredo among them
  '2001:db8::/32', // documentation
  '2002::/16', // 6to4, which wraps any IPv4 address
  '2620:4f:8000::/48', // AS112
  '3ffe::/16', // the old 6bone
  '3fff::/20', // documentation
]);

/** Whether the text is an IP address of an ordinary host on the Internet. */
export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !isSpecialV4(address);
  const namesAnInterface = address.includes('%');
  return isIP(address) === 6 && !namesAnInterface && isGlobalV6(address) && !isSpecialV6(address);
}
