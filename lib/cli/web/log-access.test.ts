import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { newToken } from '@/lib/access/secrets';
import { routeOf } from './log-access';

test.each([
  ['/', '/'],
  ['/api/v1/checks?account=4100207351&payee=Acme', '/api/v1/checks'],
  [`/api/v1/issue-files/${randomUUID()}/problems.csv`, '/api/v1/issue-files/{id}/problems.csv'],
  ['/api/v1/exports/bai2', '/api/v1/exports/bai2'],
  [`/welcome/${newToken()}`, '/welcome/{id}'],
  ['/accounts/4100207351/a4100207351/a41-00-20-73-51', '/accounts/{id}/{id}/{id}'],
  ['/users/pat%40example.com', '/users/{id}'],
  ['/a'.repeat(500), '/a'.repeat(8)],
])('path %# is logged without its query or private parts', (url, route) => {
  expect(routeOf(url)).toBe(route);
});
