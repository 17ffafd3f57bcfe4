import { expect, test } from 'vitest';
import { filtersOf, withAssumed, withFilters } from './filter-query';

function typed(values: Record<string, string>): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(values)) form.append(name, value);
  return form;
}

test('a search writes what was filled in, trimmed, and drops what was cleared', () => {
  const values = typed({ payee: ' A&B Supply ', status: ' ' });
  expect(withFilters('status=paid', ['payee', 'status'], values)).toBe('payee=A%26B+Supply');
});

test('a search keeps the sort and the tab, and returns every table to its first page', () => {
  const query = 'tab=open&sort=amount&cursor=a&decidedCursor=b';
  expect(withFilters(query, ['payee'], typed({ payee: 'Acme' }))).toBe('tab=open&sort=amount&payee=Acme');
});

test('sorting and paging are not filters', () => {
  expect(filtersOf('payee=Acme&sort=amount&order=desc&cursor=a&decidedSort=date')).toBe('payee=Acme');
});

test('what is assumed fills in only what the address leaves out', () => {
  expect(withAssumed('from=1&to=&kind=a&kind=b', 'from=2&to=3&date=4')).toBe(
    'from=1&to=3&kind=a&kind=b&date=4',
  );
});
