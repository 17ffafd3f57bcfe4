import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '@/lib/core/dates';
import { isError } from '@/lib/formats/problem';
import { anyDamage, bytesOf, readPresented, RUNS } from '@/lib/testing/bank-files';
import { nachaFile } from '@/lib/testing/nacha';
import { describeEntry } from './describe-entry';
import { findAchReturnObstacle, writeAchReturnFile } from './write-return-file';

const anyEntries = fc.array(
  fc.record({
    account: fc.stringMatching(/^[1-9]\d{0,16}$/),
    amountCents: fc.integer({ min: 0, max: 9_999_999_999 }),
    companyId: fc.constantFrom('1234567890', 'A 7'),
    secCode: fc.constantFrom('CCD', 'PPD', 'CTX', 'IAT', 'WEB', 'ARC', 'POP', 'CIE', 'TRC'),
    code: fc.constantFrom(22, 27, 32, 37, 55),
    date: fc.nat(60).map((days) => addDays('2026-12-01', days)),
    addenda: fc.string({ maxLength: 80 }),
  }),
  { minLength: 1, maxLength: 12 },
);

const anyLineEnd = fc.constantFrom('\n', '\r\n', '');

test('what is written is read back', () =>
  fc.assert(
    fc.asyncProperty(anyEntries, anyLineEnd, async (entries, lineEnd) => {
      const file = nachaFile(entries, { creationDate: '2027-01-30' });
      const { records, problems } = await readPresented(file.replaceAll('\n', lineEnd));
      expect(problems).toEqual([]);
      expect(
        records.map(({ account, amountCents, postedDate, ach }) => ({
          account,
          amountCents,
          companyId: ach.companyId,
          secCode: ach.secCode,
          code: Number(ach.transactionCode),
          date: postedDate,
          addenda: describeEntry(ach.records).paymentText ?? '',
        })),
      ).toEqual(entries.map((entry) => ({ ...entry, addenda: entry.addenda.trim() })));
    }),
    RUNS,
  ));

test('a file cut anywhere before its last total is refused as a NACHA file', () =>
  fc.assert(
    fc.asyncProperty(anyEntries, anyLineEnd, fc.nat(), async (entries, lineEnd, at) => {
      const file = nachaFile(entries);
      const needed = file.slice(0, file.search(/^9/m) + 55).replaceAll('\n', lineEnd);
      const { problems } = await readPresented(needed.slice(0, 13 + (at % (needed.length - 13))));
      expect(problems.filter(isError).at(-1).message).toMatch(/Ask the sender/);
    }),
    RUNS,
  ));

test('a damaged file is refused, or keeps its amounts and can be described and returned', () =>
  fc.assert(
    fc.asyncProperty(anyEntries, anyDamage, async (entries, damage) => {
      const { records, problems } = await readPresented(damage(Buffer.from(nachaFile(entries))));
      if (problems.some(isError)) return;
      expect(records.map(({ amountCents }) => amountCents)).toEqual(
        entries.map(({ amountCents }) => amountCents),
      );
      for (const { ach } of records)
        expect(describeEntry(ach.records).addendaCount).toBe(ach.records.length - 2);

      const returns = records
        .map(({ ach }) => ({ records: ach.records, code: 'R29' }))
        .filter((returned) => findAchReturnObstacle(returned.records) === null);
      const file = writeAchReturnFile(returns, {
        bankRouting: '271000013',
        bankName: 'Lakeside Bank',
        destinationRouting: '091000080',
        creationDate: '2027-02-01',
        creationTime: '12:05',
        fileNumber: 1,
        firstTraceSequence: 1,
      });
      const back = await readPresented(await bytesOf(file));
      expect([back.records.length, back.problems.filter(isError)]).toEqual([returns.length, []]);
    }),
    RUNS,
  ));
