import { describe, expect, it } from 'vitest';
import { bai2File } from '@/lib/testing/bank-files';
import { collect, outline, sourceOf, TODAY } from '@/lib/testing/formats';
import { frame, x9File } from '@/lib/testing/x9-records';
import { isPresentmentCsv } from './read-paid-items';
import { readPresentedFile, recognizePresentment } from './read-presented-file';

const HEADER = 'account,check_number,amount,posted_date,reference,payee';

function read(...lines: string[]) {
  return collect(readPresentedFile(sourceOf(lines.join('\n')), { today: TODAY }));
}

describe('a presentment CSV', () => {
  it('keeps the zeros of a reference, and of nothing else', async () => {
    expect(await read(HEADER, '0551,07001,42.10,2027-02-03,00019,"Acme, Inc."')).toEqual({
      records: [
        {
          line: 2,
          account: '551',
          serial: '7001',
          amountCents: 4210,
          postedDate: '2027-02-03',
          reference: '00019',
          payee: 'Acme, Inc.',
        },
      ],
      problems: [],
    });
  });

  it.each(['', '0000', '70?1', '1'.repeat(16)])('takes the check number "%s" as none', async (serial) => {
    expect(
      await read('account,check_number,amount,posted_date', `551,${serial},1.00,2027-02-03`),
    ).toMatchObject({
      records: [{ serial: null, reference: null, payee: null }],
      problems: [],
    });
  });

  it('lists every fault together', async () => {
    expect(outline(await read(HEADER, ',1,-1.00,2027-02-03,,', '551,1,1.00,,1.2E+14,'))).toEqual([
      'error missing_account 2 account',
      'error negative_amount 2 amount',
      'error missing_date 3 postedDate',
      'error scientific_notation 3 reference',
    ]);
  });

  it('is recognised by its header', async () => {
    const texts = [`Paid items\n${HEADER}`, HEADER.replace('posted', 'issue'), '%PDF-1.7'];
    expect(await Promise.all(texts.map((text) => isPresentmentCsv(sourceOf(text))))).toEqual([
      true,
      false,
      false,
    ]);
  });
});

it.each([
  ['x9', frame(x9File([], { cents: 0 }))],
  ['x9', frame(x9File([], { cents: 0 }), 'bare', 'ebcdic')],
  ['bai2', bai2File([], 0).join('\n')],
  ['bai2', bai2File([], 0)[0]],
  ['presented', '01,7001,42.10,270312,Acme\n02,7002,1,270312,Bolt\n'],
  ['presented', `01${'5'.repeat(78)}\n`.repeat(2)],
  ['presented', ''],
])('recognises a file of kind %s by its content', async (kind, content) => {
  expect(await recognizePresentment(sourceOf(content))).toBe(kind);
});
