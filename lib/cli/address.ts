import { isIPv6 } from 'node:net';
import type { Settings } from '@/lib/core/settings';

const EVERY_INTERFACE = ['0.0.0.0', '::'];

/** The origin at which people reach the product. */
export function publicUrlOf({ PUBLIC_URL, HOST, PORT }: Settings): string {
  if (PUBLIC_URL) return PUBLIC_URL;
  const host = EVERY_INTERFACE.includes(HOST) ? 'localhost' : HOST;
  return new URL(`http://${isIPv6(host) ? `[${host}]` : host}:${PORT}`).origin;
}
