import { expect, test, vi } from 'vitest';
import { withinRequest } from '@/lib/core/request-scope';
import { countCall } from './rate-limit';

test('callers without a key share one allowance across an IPv6 /64', async () => {
  vi.stubEnv('API_CALLS_PER_MINUTE', '60');
  const waitFor = (address) => withinRequest({ address, userAgent: null }, () => countCall(null));
  for (let host = 1; host <= 60; host++) expect(await waitFor(`2001:db8:0:1::${host}`)).toBe(0);
  expect(await waitFor('2001:db8:0:1::61')).toBeGreaterThan(0);
  expect(await waitFor('2001:db8:0:2::1')).toBe(0);
});
