import { describe, expect, it } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { readPresentedFile } from '@/lib/formats/presented/read-presented-file';
import { readPresented } from '@/lib/testing/bank-files';
import { collect, outline, sourceOf, TODAY } from '@/lib/testing/formats';
import { check, frame, FRAMINGS, image, record, x9File, zeros } from '@/lib/testing/x9-records';

const FRONT = Uint8Array.from(Buffer.from('II*\0\n25\r\n\x15\x25\xf2\xf5front', 'latin1'));
const BACK = Uint8Array.from(Buffer.from('II*\0back\n'));
const ONE_CHECK = x9File([check(4210)], { cents: 4210 });

describe.each(['ascii', 'ebcdic'].flatMap((code) => FRAMINGS.map((framing) => [code, framing] as const)))(
  'in %s, framed %s',
  (encoding, framing) => {
    it('reads checks and images, and passes over credits and returns with theirs', async () => {
      const body = [
        check(4210),
        record('26', { 3: '1', 4: '081000045', 13: '20270310', 59: 'ACME' }),
        record('27', { 19: '0003', 23: 'KEY' }, 49),
        record('28', { 3: '01', 5: '271000013', 60: '1' }),
        record('68', { 39: '0000005', 46: 'HELLO' }, 50),
        ...image(1, BACK, `3   KEY4    SIGN${BACK.length}      `),
        ...image(0, FRONT),
        check(99, '7002'),
        record('62', { 48: zeros(5000, 14) }, 100),
        ...image(0, FRONT),
        record('31', { 32: zeros(1000, 10) }),
        ...image(1, BACK),
      ];
      const file = await readPresented(frame(x9File(body, { cents: 5309, items: 3 }), framing, encoding));
      expect(file.problems).toEqual([]);
      expect(file.records).toMatchObject([
        {
          line: 4,
          account: '5510022',
          serial: '7001',
          amountCents: 4210,
          postedDate: '2027-03-12',
          reference: '00097001',
          payee: null,
          images: { front: FRONT, back: BACK },
          x9: {
            sendingRouting: '271000013',
            bundleDate: '2027-03-11',
            payorRouting: '071000301',
            depositEndorsements: [{ returnLocationRoutingNumber: '081000045', payeeName: 'ACME' }],
            laterEndorsements: [{ endorsingBankRoutingNumber: '271000013', endorsingBankIdentifier: '1' }],
          },
        },
        { serial: '7002', images: { front: null, back: null } },
      ]);
    });

    it.each(['0000003', '9999999', '12x4567'])(
      'keeps a check whose image claims %s bytes',
      async (length) => {
        const body = [
          check(1),
          ...image(0, FRONT, `000000000${length}`),
          ...image(1, BACK),
          check(2, '7002'),
        ];
        const file = await readPresented(frame(x9File(body, { cents: 3, items: 2 }), framing, encoding));
        expect(outline(file)).toEqual(['warning damaged_image 6']);
        expect(file.records).toMatchObject([{ images: { back: BACK } }, { serial: '7002' }]);
      },
    );

    it('reads files joined end to end, and padded', async () => {
      const one = frame(ONE_CHECK, framing, encoding);
      const file = await readPresented(Buffer.concat([one, one, Buffer.alloc(300)]));
      expect(file).toMatchObject({ records: [{ line: 4 }, { line: 11 }], problems: [] });
    });
  },
);

describe('controls', () => {
  it('reject a total that disagrees, and give both figures', async () => {
    const { problems } = await readPresented(frame(x9File([check(4210)], { cents: 4211 })));
    expect(outline({ problems })).toEqual(
      [5, 6, 7].map((n) => `error control_total_mismatch ${n} totalAmount`),
    );
    expect(problems[0]?.message).toMatch(/\$42\.11.*\$42\.10/);
  });

  it('only warn of a count', async () => {
    const file = await readPresented(frame(x9File([check(4210)], { cents: 4210, items: 7 })));
    expect(outline(file)).toEqual([5, 6, 7].map((n) => `warning control_count_mismatch ${n} itemCount`));
  });

  it.each([
    ['1', record('62', { 48: zeros(500, 14) }, 100), 0],
    [' ', record('61', { 48: zeros(500, 10) }), 0],
    ['1', record('61', { 3: zeros(500, 12) }), 0],
    ['0', record('62', { 48: zeros(500, 14) }, 100), 3],
  ])('count credits unless the indicator is 0: "%s"', async (creditIndicator, credit, errorCount) => {
    const records = x9File([credit, check(1)], { cents: 501, items: 2, creditIndicator });
    expect((await readPresented(frame(records))).problems).toHaveLength(errorCount);
  });
});

describe('a broken file', () => {
  it.each([
    [1, 'error misplaced_record 2'],
    [2, 'error misplaced_record 3'],
    [4, 'error missing_trailer 5'],
    [5, 'error missing_trailer 6'],
    [6, 'error missing_trailer 7'],
  ])('is rejected without its record at index %i', async (index, problem) => {
    expect(outline(await readPresented(frame(ONE_CHECK.toSpliced(index, 1))))).toEqual([problem]);
  });

  it.each([
    ['cut short', frame(ONE_CHECK).subarray(0, -9), 'error broken_record 7'],
    ['followed by more', frame([...ONE_CHECK, check(1)]), 'error trailing_data 8'],
    ['of a huge length', frame(ONE_CHECK).fill(0xff, 84, 88), 'error broken_record 2'],
    ['with a bad amount', frame(ONE_CHECK).fill('*', 310, 311), 'error invalid_amount 4 itemAmount'],
    ['with a bad date', frame(ONE_CHECK).fill('9', 114, 116), 'error invalid_date 2 businessDate'],
  ])('is rejected when %s', async (_, bytes, problem) => {
    expect(outline(await readPresented(bytes))).toEqual([problem]);
  });
});

it.each([{ recordType: 'F' }, { collectionType: '00' }, { collectionType: '05' }])(
  'presents nothing from a cash letter with %o',
  async (kind) => {
    expect(await readPresented(frame(x9File([check(1)], { cents: 1, ...kind })))).toMatchObject({
      records: [],
      unpresented: [{ serial: '7001' }],
      problems: [{ severity: 'warning', code: 'not_presented', line: 2 }],
    });
  },
);

it('takes a file without items', async () => {
  expect(await readPresented(frame(x9File([], { cents: 0, items: 0 })))).toMatchObject({
    records: [],
    problems: [],
  });
});

it('warns of a test file and an unknown record, and reads on', async () => {
  const bytes = frame(x9File([record('47', {}), check(1)], { cents: 1 })).fill('T', 8, 9);
  const file = await readPresented(bytes);
  expect(outline(file)).toEqual(['warning test_file 1 testFileIndicator', 'warning unknown_record 4']);
  expect(file.records).toHaveLength(1);
});

it('bounds a batch by the size of its images', async () => {
  const large = [check(1), ...image(0, new Uint8Array(LIMITS.batchImageBytes / 2))];
  const bytes = frame(x9File(Array(5).fill(large).flat(), { cents: 5, items: 5 }));
  const sizes = [];
  for await (const { records } of readPresentedFile(sourceOf(bytes), { today: TODAY }))
    sizes.push(records.length);
  expect(sizes).toEqual([2, 2, 1]);
});

it('lets a failure of the source through', async () => {
  async function* failing() {
    yield frame(x9File(Array(4000).fill(check(1)), { cents: 4000 })).subarray(0, 200_000);
    throw new Error('disk');
  }
  await expect(collect(readPresentedFile(failing, { today: TODAY }))).rejects.toThrow('disk');
});
