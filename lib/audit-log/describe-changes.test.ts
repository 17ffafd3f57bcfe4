import { expect, test } from 'vitest';
import { describeChanges } from './describe-changes';

test('the start of a range comes just before its end, however the keys were stored', () => {
  const stored = { to: '2026-11-30', from: '2026-11-01', format: 'csv' };
  const changes = describeChanges(null, stored, { timeZone: 'America/Chicago', names: new Map() });
  expect(changes.map(({ label }) => label)).toEqual(['Format', 'From', 'To']);
});
