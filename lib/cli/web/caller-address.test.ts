import { expect, test } from 'vitest';
import { isNetwork, memberOf } from '@/lib/core/networks';
import { callerAddress } from './caller-address';

const isProxy = memberOf(['10.0.0.0/8', '::1']);

test.each([
  ['no proxy', '203.0.113.9', undefined, '203.0.113.9'],
  ['a header from a caller who is no proxy', '203.0.113.9', '198.51.100.1', '203.0.113.9'],
  ['one proxy', '10.0.0.1', '198.51.100.1', '198.51.100.1'],
  ['two proxies', '::1', '198.51.100.1, 10.2.3.4', '198.51.100.1'],
  ['what the caller wrote before the proxy did', '10.0.0.1', '10.9.9.9, 198.51.100.1', '198.51.100.1'],
  ['a proxy that calls for itself', '10.0.0.1', undefined, '10.0.0.1'],
  ['text that is no address', '10.0.0.1', '198.51.100.1, <unknown>', '10.0.0.1'],
  ['a dual-stack socket', '::ffff:10.0.0.1', '198.51.100.1:4711', '198.51.100.1'],
  ['IPv6 with a port', '10.0.0.1', '[2001:db8::7]:4711', '2001:db8::7'],
  ['a socket that has closed', undefined, '198.51.100.1', null],
])('finds the caller given %s', (_case, socket, forwardedFor, expected) => {
  expect(callerAddress(socket, forwardedFor, isProxy)).toBe(expected);
});

test('tells a network from other text', () => {
  const networks = ['10.0.0.1', '10.0.0.0/8', 'fd00::/64'];
  const others = ['', 'proxy.example', '10.0.0.0/33', '10.0.0.0/', '10.0.0.0/8/8'];
  expect([...networks, ...others].filter(isNetwork)).toEqual(networks);
});
