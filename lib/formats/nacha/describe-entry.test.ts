import { expect, test } from 'vitest';
import { nachaRecords } from '@/lib/testing/nacha';
import { describeEntry } from './describe-entry';

const ENTRY = { account: '5510022', amountCents: 4210, serial: 'INV 9', trace: '071000300000001' };

test('an ordinary entry', () => {
  expect(describeEntry(nachaRecords(ENTRY))).toEqual({
    companyDiscretionaryData: null,
    descriptiveDate: null,
    effectiveDate: '261125',
    originatingBank: '071000301',
    receivingBank: '271000013',
    identificationNumber: 'INV 9',
    receiverName: 'ACME SUPPLY',
    discretionaryData: null,
    traceNumber: '071000300000001',
    addendaCount: 0,
    paymentText: null,
    returned: null,
    change: null,
    international: null,
  });
});

test('CTX text keeps the blanks at which its addenda break', () => {
  const addenda = `${'N1*PR*'.padEnd(77, 'A')}      B~`;
  expect(describeEntry(nachaRecords({ ...ENTRY, secCode: 'CTX', addenda }))).toMatchObject({
    receiverName: 'ACME SUPPLY',
    addendaCount: 2,
    paymentText: addenda,
  });
});

test('a notification of change', () => {
  const addenda = '798C01271000010000007      071000305510099'.padEnd(94);
  expect(describeEntry([...nachaRecords({ ...ENTRY, secCode: 'COR' }), addenda]).change).toEqual({
    code: 'C01',
    originalTrace: '271000010000007',
    correctedData: '5510099',
  });
});

test('an international entry, with its addenda or without', () => {
  const records = nachaRecords({ ...ENTRY, secCode: 'IAT', addenda: 'Order 12' });
  expect(describeEntry(records)).toMatchObject({
    companyDiscretionaryData: null,
    identificationNumber: 'INV 9',
    receiverName: 'ACME SUPPLY',
    paymentText: 'Order 12',
    international: {
      foreignAmount: '4210',
      originator: { name: 'CITY POWER', city: 'Halifax', state: 'NS', country: 'CA', postalCode: 'B3H 1A1' },
      originatingBank: { name: 'Harbour Bank', idQualifier: '02', id: 'HRBRCATT', country: 'CA' },
    },
  });
  expect(describeEntry(records.slice(0, 2)).international.originator).toMatchObject({
    name: null,
    city: null,
  });
});
