import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { readPresented } from '@/lib/testing/bank-files';
import { outline, readIssues } from '@/lib/testing/formats';
import { nachaFile } from '@/lib/testing/nacha';
import { interchange828 } from '@/lib/testing/x12';

const HEADER = 'account,check_number,amount,issue_date,payee,notes';
const ROW = '551,7001,42.10,2027-02-03';
const file = (...rows) => [HEADER, ...rows].join('\n');
const paying = (...payees) => file(...payees.map((payee) => `${ROW},"${payee}",`));
const warningsOf = (read) => outline(read).filter((problem) => problem.startsWith('warning'));

describe('a file that is assumed to be Windows-1252', () => {
  it.each([
    ['cp1251', 'Иван Петров'],
    ['cp1251', 'Ян Ли'],
    ['koi8-r', 'Мир'],
    ['cp866', 'Ромашка'],
    ['cp1253', 'Ζωή'],
    ['cp1255', 'דוד כהן'],
    ['cp1256', 'علي'],
    ['cp874', 'สมชาย'],
    ['gbk', '王伟'],
    ['big5', '陳大文'],
    ['cp932', '山田'],
    ['cp932', '日本'],
    ['cp932', 'ﾔﾏﾀﾞ'],
    ['cp949', '김민수'],
    ['cp1250', 'Wałęsa'],
    ['cp1250', 'Dvořák'],
    ['cp1250', 'Kamiński'],
    ['cp1254', 'Yılmaz'],
    ['macintosh', 'Bénard'],
    ['cp850', 'Muñoz'],
  ])('gets one warning if it is in %s: %s', async (encoding, payee) => {
    const read = await readIssues(iconv.encode(paying('Plain', payee, payee), encoding));
    expect(warningsOf(read)).toEqual(['warning garbled_text 3 payee']);
    expect(read.problems[0]).toMatchObject({
      value: iconv.decode(iconv.encode(payee, encoding), 'windows-1252').trim(),
      message: expect.stringContaining('UTF-8'),
    });
  });

  it('gets none for Western names and punctuation', async () => {
    const payees = [
      'Société Générale d’Électricité',
      'Œuvres «\u00a0À l’été\u00a0» – çà et là',
      'Mª José Muñoz-Ibáñez, 2º Izq. Nº 4',
      '¡Olé! ¿Qué?',
      'Bäckerei „Süße Grüße“ GmbH',
      'JOÃO CONCEIÇÃO & IRMÃOS, Lda. “Maçã”',
      'Søren Ærø Ødegård',
      'Åsa Öhrström på Öland',
      'Sæþór Þórðarson, Þú og ÁÓ ehf.',
      'Päivi Hämäläinen, Pääöljy Oy',
      'Col·legi Niccolò',
      'O´Brien—D’Arcy… ‘Café’ Nestlé® Acme™ © 2027',
      'Nachlass Jürgen Weiß †',
      '£50, 20 €, ¥300, 5¢, ½in × ¼”, 12 m², 3 cm³, 4 µm, 20 °C, § 12 • ±5‰',
    ];
    const read = await readIssues(iconv.encode(paying(...payees), 'windows-1252'));
    expect(read).toMatchObject({ records: payees.map((payee) => ({ payee })), problems: [] });
  });

  it.each([
    ['cp932', 'ポスト'],
    ['gbk', '東方'],
  ])('is explained when a second byte in %s is the delimiter', async (encoding, payee) => {
    const bytes = iconv.encode(file(`${ROW},${payee},rent`).replaceAll(',', '|'), encoding);
    expect(outline(await readIssues(bytes))).toEqual([
      expect.stringMatching(/^warning garbled_text 2/),
      'error too_many_columns 2',
    ]);
  });

  it('is watched in a column that is not read, whose second bytes could move the rest', async () => {
    const fields = { serial: { column: 1 }, amount: { column: 2 }, payee: { column: 4 } };
    const read = await readIssues(
      iconv.encode('7001|5.00|メモポ|Acme', 'cp932'),
      { fileType: 'delimited', fields },
      { account: '551', issueDate: '2027-02-03' },
    );
    expect(outline(read)).toEqual(['warning garbled_text 1']);
  });

  it('is not taken for EBCDIC, whose digits are Cyrillic letters', async () => {
    const read = await readIssues(iconv.encode(file(`${ROW},Acme,${'трус '.repeat(20)}`), 'cp1251'));
    expect(outline(read)).toEqual(['warning garbled_text 2 notes']);
  });

  it('gets its warning after the others have been cut off', async () => {
    const short = Array(LIMITS.warningsPerFile + 1).fill(`${ROW},Acme`);
    const read = await readIssues(iconv.encode(file(...short, `${ROW},Иван,`), 'cp1251'));
    expect(read.problems.slice(-2)).toMatchObject([{ code: 'too_many_warnings' }, { code: 'garbled_text' }]);
  });

  const fixed = { serial: { start: 1, end: 4 }, amount: { start: 5, end: 8 }, payee: { start: 9, end: 20 } };
  it.each([
    [
      'fixed-width text',
      '70015.00Ян Ли',
      (bytes) =>
        readIssues(bytes, { fileType: 'fixed', fields: fixed }, { account: '551', issueDate: '2027-02-03' }),
      '1 payee',
    ],
    [
      'an 828',
      interchange828([{ checks: [1, 2].map((serial) => ({ serial, amount: '9', payee: 'Иван' })) }]),
      (bytes) => readIssues(bytes, 'x12-828'),
      '6 NM103',
    ],
    [
      'presented items',
      'account,check_number,amount,posted_date,payee\n551,7001,5.00,2027-02-03,Ян Ли',
      readPresented,
      '2 payee',
    ],
    [
      'a NACHA file',
      nachaFile([{ account: '551', amountCents: 500, companyName: 'XXXX' }]).replace('XXXX', 'Иван'),
      readPresented,
      '2',
    ],
  ])('is watched as %s too', async (_, text, read, place) => {
    expect(outline(await read(iconv.encode(text, 'cp1251')))).toEqual([`warning garbled_text ${place}`]);
  });
});

describe('a file whose encoding is known', () => {
  it('may hold any script', async () => {
    expect((await readIssues(paying('Иван Петров', '王伟', 'Wałęsa', 'ßí Ëè'))).problems).toEqual([]);
  });

  it('is warned once of payees that were garbled before it was saved', async () => {
    expect(outline(await readIssues(paying('ZoÃ«', 'RenÃ©')))).toEqual(['warning garbled_text 2 payee']);
  });
});
