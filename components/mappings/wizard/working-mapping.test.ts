import { expect, test } from 'vitest';
import { TABLE_LAYOUTS } from '@/lib/formats/issue-file/layouts';
import { mappingSchema } from '@/lib/formats/issue-file/mapping';
import {
  BLANK_MAPPING,
  errorsOf,
  toDefinition,
  withAnswer,
  withChanges,
  withField,
  withFileType,
} from './working-mapping';

test.each(TABLE_LAYOUTS)('$id passes through the wizard unchanged', ({ mapping }) => {
  expect(mappingSchema.parse(toDefinition(withChanges(BLANK_MAPPING, mapping)))).toEqual(mapping);
});

test('a blank mapping asks for the check number and the amount', () => {
  expect(errorsOf(BLANK_MAPPING)).toEqual({
    'fields.serial': 'Say where this is in the file.',
    'fields.amount': 'Say where this is in the file.',
  });
});

test('columns survive a change to Excel, but not to fixed width', () => {
  const mapping = withField(BLANK_MAPPING, 'serial', { column: 2 });
  expect(withFileType(mapping, 'excel').fields).toEqual({ serial: { column: 2 } });
  expect(withFileType(mapping, 'fixed').fields).toEqual({});
});

test('an answer keeps the other answers, and what was changed by hand', () => {
  const fields = { serial: { column: 1 }, notes: { column: 2 }, type: { column: 3 } };
  const typeCodes = { issue: ['X'], void: ['C'] };
  let mapping = withField(withChanges(BLANK_MAPPING, { fields, typeCodes }), 'payee', { column: 5 });

  mapping = withAnswer(mapping, { typeCodes }, { typeCodes: { issue: ['X'], cleared: ['C'] } });
  mapping = withAnswer(mapping, { typeCodes }, { typeCodes: { void: ['C', 'X'] } });
  mapping = withAnswer(mapping, { fields }, { fields: { serial: { column: 2 }, type: { column: 3 } } });

  expect(mapping.typeCodes).toEqual({ void: ['X'], cleared: ['C'] });
  expect(mapping.fields).toEqual({ serial: { column: 2 }, type: { column: 3 }, payee: { column: 5 } });
});
