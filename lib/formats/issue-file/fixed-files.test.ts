import { describe, expect, it } from 'vitest';
import { decodeEbcdic } from '@/lib/formats/text/ebcdic';
import { outline, readIssues } from '@/lib/testing/formats';

const MVB = '02032027 00007001 0000004210 000000551 ';
const VOID_CODE = `I0000007001123456780${'551'.padStart(16, '0')}000000421002032027`;

describe('a fixed-width file', () => {
  it.each([
    ['a line cut inside a figure', MVB.slice(0, 37), 'error incomplete_record 1 account'],
    ['a line that overflows', `${MVB}${'A'.repeat(30)}`, 'error misaligned_row 1'],
    ['a tab', `${MVB}Acme\tV`, 'error misaligned_row 1'],
    ['accents that may count once or twice', `${MVB}é${'A'.repeat(20)}V`, 'error misaligned_row 1'],
    ['a last block cut short', `${MVB.padEnd(62).repeat(2)}${MVB}Ac`, 'error incomplete_record 3'],
    ['a workbook', 'PK\x03\x04', 'error unsupported_file'],
  ])('is refused for %s', async (_, content, problem) => {
    expect(outline(await readIssues(`${content}\n`, 'mvb-fixed'))).toEqual([problem]);
  });

  it.each([
    ['characters', `Zoë Ng${' '.repeat(16)}`, 'Zoë Ng'],
    ['UTF-8 bytes', `Zoë Ng${' '.repeat(15)}`, 'Zoë Ng'],
    ['characters, one of them outside the basic plane', `𠮷 Ng${' '.repeat(18)}`, '𠮷 Ng'],
  ])('finds the void marker after a payee padded in %s', async (_, field, payee) => {
    expect(await readIssues(`${MVB}${field}V\n`, 'mvb-fixed')).toMatchObject({
      records: [{ payee, type: 'void' }],
      problems: [],
    });
  });

  it('says where a payee may have been cut, in each record length', async () => {
    const payees = ['A'.repeat(30), 'Acme'.padEnd(30), 'A'.repeat(30).padEnd(200), 'A'.repeat(200)];
    const { records } = await readIssues(
      payees.map((payee) => VOID_CODE + payee).join('\n'),
      'void-code-fixed',
    );
    expect(records.map(({ payeeCutAt }) => payeeCutAt)).toEqual([30, null, null, 200]);
  });

  it('says so too when the cut falls between two words', async () => {
    const lines = ['Northfield Paper Mill ', 'Northfield Paper Inc  '].map((payee) => `${MVB}${payee}I`);
    const { records } = await readIssues(lines.join('\n'), 'mvb-fixed');
    expect(records.map(({ payeeCutAt }) => payeeCutAt)).toEqual([22, null]);
  });

  it.each([84, 254])('tells blocks of %i characters from the other length', async (length) => {
    const blocks = `${VOID_CODE}Acme`.padEnd(length).repeat(600) + '\0'.repeat(300);
    const { records, problems } = await readIssues(blocks, 'void-code-fixed');
    expect([records.length, records.at(-1)?.payee, problems]).toEqual([600, 'Acme', []]);
  });

  it('joins two payee lines, and warns of a kind of record that it does not know', async () => {
    const check = '000000000000005510000007001202702030000004210'.padEnd(61);
    const read = await readIssues(`${check}${'Ann Ng'.padEnd(75)}Bo Ng\n99 other\n`, 'keybank-outsourcing');
    expect([read.records[0]?.payee, outline(read)]).toEqual(['Ann Ng|Bo Ng', ['warning row_skipped 2']]);
  });

  it('is decoded from code page 037', () => {
    expect(decodeEbcdic(Buffer.from('c1a940f0f94b6b505b7d511525', 'hex'))).toBe("Az 09.,&$'é\n\n");
  });
});
