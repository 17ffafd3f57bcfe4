import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { interchange820 } from '@/lib/testing/x12';
import { isWhole820 } from './read-addenda';
import { readRemittance } from './read-remittance';

describe('an 820', () => {
  const text = interchange820([
    'RMR*IV*A-100*PI*970.1*1000*19.90',
    'NTE**Two cartons crushed',
    'REF*PO*7731*Spring order',
    'DTM*003*20261102',
    'ADX*-10*04*CM*88',
    'RMR*CM*C-7**-.29',
  ]);

  test('gives each invoice with its references, dates and adjustments', () => {
    expect(readRemittance(text)).toEqual({
      paymentReference: 'PAY-42',
      otherText: [],
      lines: [
        {
          segment: 'RMR',
          referenceQualifier: 'IV',
          reference: 'A-100',
          action: 'PI',
          paidCents: 97010,
          invoiceCents: 100000,
          discountCents: 1990,
          adjustments: [{ amountCents: -1000, reason: '04', referenceQualifier: 'CM', reference: '88' }],
          references: [{ qualifier: 'PO', value: '7731', description: 'Spring order' }],
          dates: [{ qualifier: '003', date: '2026-11-02', time: null, timeCode: null }],
          notes: ['Two cartons crushed'],
        },
        expect.objectContaining({ reference: 'C-7', paidCents: -29, invoiceCents: null, adjustments: [] }),
      ],
    });
  });

  test.each([
    ['¦', '…'],
    ['|', '\\'],
    ['\t', '\n'],
    ['💠', '$'],
  ])('reads the same with the delimiters %j and %j', (element, segment) => {
    const respelt = text.replaceAll('*', element).replaceAll('~', () => segment);
    expect(readRemittance(respelt)).toEqual(readRemittance(text));
  });

  test('reads the same when the ISA has lost its padding', () => {
    const unpadded = text.replace(/ +\*/g, '*').replaceAll('*', '|');
    expect(readRemittance(unpadded)).toEqual(readRemittance(text));
  });

  test('takes new delimiters from a second interchange', () => {
    const second = interchange820(['RMR*IV*B-1**5']).replaceAll('*', '|').replaceAll('~', '!');
    expect(readRemittance(`${text}  ${second}`).lines.map(({ reference }) => reference)).toEqual([
      'A-100',
      'C-7',
      'B-1',
    ]);
  });

  test('makes an adjustment of the whole payment a line of its own', () => {
    const { lines } = readRemittance(
      interchange820(['RMR*IV*1**100', 'ENT*2', 'ADX*-5*CS', 'ADX*-1*ZZ', 'RMR*IV*2**50']),
    );
    expect(lines.map(({ segment, paidCents }) => [segment, paidCents])).toEqual([
      ['RMR', 10000],
      ['ADX', -500],
      ['ADX', -100],
      ['RMR', 5000],
    ]);
  });

  test('is whole only from its ISA to its IEA', () => {
    expect(isWhole820(`${text}   `)).toBe(true);
    expect(isWhole820(text.slice(0, -30))).toBe(false);
    expect(isWhole820(text.replace('ST*820', 'ST*835'))).toBe(false);
    expect(isWhole820('RMR*IV*1**100\\')).toBe(false);
  });
});

describe('other addenda', () => {
  test.each(['RMR*IV*9001**250.5\\REF*CK*1042\\   ', 'RMR*IV*9001**250.5~REF*CK*1042~'])(
    'reads the bare segments %j',
    (text) => {
      expect(readRemittance(text)).toMatchObject({
        paymentReference: '1042',
        lines: [{ reference: '9001', paidCents: 25050 }],
        otherText: [],
      });
    },
  );

  test.each(['Rent for May ~ unit 4 \\ rear', 'TXP*123456789*94105*261231*1*5000\\', 'ISA*00*cut off'])(
    'hands back %j whole',
    (text) => {
      expect(readRemittance(`${text}  `)).toEqual({ paymentReference: null, lines: [], otherText: [text] });
    },
  );

  test('keeps what it cannot read beside the lines that it can', () => {
    const text = 'REF*VV*7\\RMR*IV*1**1,000.00\\thanks!\\RMR*IV*2**3.005\\TXP*1*2\\DTM*003*20261102\\';
    const { lines, otherText } = readRemittance(text);
    expect(lines).toMatchObject([
      { reference: '1', paidCents: null },
      { reference: '2', paidCents: null, dates: [] },
    ]);
    expect(otherText).toEqual(text.split('\\').slice(0, -1));
  });

  test('finds nothing in blanks', () => {
    expect(readRemittance('   ')).toEqual({ paymentReference: null, lines: [], otherText: [] });
  });

  test('has something to show for an 820 damaged anywhere', () => {
    const text = interchange820(['RMR*IV*1**100', 'ADX*-5*CS', 'DTM*003*20261102']);
    const place = fc.nat(text.length);
    fc.assert(
      fc.property(place, place, fc.string({ unit: 'binary' }), (from, to, junk) => {
        const { lines, otherText } = readRemittance(`${text.slice(0, from)}${junk}${text.slice(to)}x`);
        expect(lines.length + otherText.length).toBeGreaterThan(0);
      }),
    );
  });
});
