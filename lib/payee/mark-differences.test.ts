import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markDifferences } from './mark-differences';

const bracketed = (runs) => runs.map(({ text, differs }) => (differs ? `[${text}]` : text)).join('');

test.each([
  ['Jo[h]n Doe', 'JO[A]N DOE'],
  ['John Doe', 'JOHN DOE [OR MARK ROE]'],
  ['Ron Hale', '[VICTOR ROE]|RON HALE'],
  ['John Doe|[Mary Doe]', 'JOHN DOE'],
  ['[Zenith Glass]', '[MARK ROE]'],
  ['José & Sons, Inc.', '**J0SE AND SONS INC|ATTN: JO|12 ELM ST|ERIE PA 16501'],
  ['John Doe', 'JOHN DOE|[\uFFFD]'],
  ['[Acme]', ''],
])('marks %j against %j', (issued, read) => {
  const marked = markDifferences(issued.replace(/[[\]]/g, ''), read.replace(/[[\]]/g, ''));
  expect([bracketed(marked.issued), bracketed(marked.read)]).toEqual([issued, read]);
});

test('the runs join up to the texts that were given', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aAl1 &|*é😀\n') });
  const joined = (runs) => runs.map((run) => run.text).join('');
  fc.assert(
    fc.property(text, text, (issued, read) => {
      const marked = markDifferences(issued, read);
      expect([joined(marked.issued), joined(marked.read)]).toEqual([issued, read]);
    }),
    { seed: 1 },
  );
});
