import { describe, expect, it } from 'vitest';
import { readIssues, toEbcdic, toXlsx } from '@/lib/testing/formats';
import { TABLE_LAYOUTS } from '.';

const PAYEE = 'Oak Hill Co';
const KEYBANK = ['00', '000000000000551', '0000007001', '20270203', '0000004210'].join('');
const MICASH = 'C123000000000551 VA 0000007001' + '0000004210020327';

/** One check in each layout, written out by position and apart from the mapping under test. */
const FILES: Record<string, string> = {
  'standard-csv': `type,payee,issue_date,amount,check_number,account\nV,${PAYEE},2027-02-03,42.10,7001,551`,
  'iberia-fixed': `${'551'.padStart(16)}${'7001'.padEnd(11)}${'4210'.padStart(18, '0')}020327${PAYEE.padEnd(35)}020427V`,
  'iberia-csv': `7001,42.10,020327,${PAYEE},VOID,020427,551`,
  'void-code-fixed': `V0000007001123456780${'551'.padStart(16, '0')}000000421002032027${PAYEE.padEnd(30)}`,
  'void-code-csv': `V,7001,123456780,551,42.10,2/3/2027,${PAYEE}`,
  'exact-csv': `V,551,7001,02/03/2027,42.10,"${PAYEE}"`,
  'exact-fixed': 'V5510070010203202700000042.10',
  'exact-excel': `Check #,Amount,Payee,Notes,Date,Account,Type\n7001,42.1,${PAYEE},,2/3/2027,551,V`,
  'huntington-csv': `00000000551,42.10,7001,020327,${PAYEE},,CN`,
  'huntington-fixed': `0000000055100000042100007001020327${PAYEE.padEnd(60)}CN `,
  'micash-80': MICASH.padEnd(80),
  'method-a-csv': `551,020327,7001,4210,${PAYEE}, ,V,A`,
  'micash-142': (MICASH + PAYEE).padEnd(142),
  'etreasury-csv': `"123456780","551","7001","42.10","020327","V","A","${PAYEE}","D"`,
  'mvb-csv': `551,7001,02032027,42.10,${PAYEE},v`,
  'mvb-excel': `551,7001,02/03/2027,42.10,${PAYEE},V`,
  'mvb-fixed': `02032027 00007001 0000004210 000000551 ${PAYEE.padEnd(22)}V`,
  'keybank-80': `${KEYBANK}C`.padEnd(80),
  'keybank-220': (`${KEYBANK}C`.padEnd(61) + PAYEE).padEnd(220),
  'keybank-outsourcing': ['H 000000000000551', KEYBANK.padEnd(61) + PAYEE, '01000000000000551', 'ZZ']
    .map((line) => line.padEnd(220))
    .join('\n'),
};

const WITHOUT_PAYEE = ['exact-fixed', 'micash-80', 'keybank-80'];

describe.each(TABLE_LAYOUTS)('the layout $id', ({ id, mapping }) => {
  const text = FILES[id] ?? '';
  const check = {
    account: '551',
    serial: '7001',
    amountCents: 4210,
    issueDate: '2027-02-03',
    payee: WITHOUT_PAYEE.includes(id) ? null : PAYEE,
    type: id === 'keybank-outsourcing' ? 'issue' : 'void',
  };

  it('reads text in ASCII and in EBCDIC', async () => {
    expect(await readIssues(text, id)).toMatchObject({ records: [check], problems: [] });
    expect(await readIssues(toEbcdic(text), id)).toMatchObject({ records: [check], problems: [] });
  });

  if (mapping.fileType === 'fixed') {
    it('reads blocks without line ends', async () => {
      const blocks = toEbcdic(text.replaceAll('\n', '').repeat(3));
      expect(await readIssues(blocks, id)).toMatchObject({ records: [check, check, check], problems: [] });
    });
  } else {
    it('reads a workbook with the same columns', async () => {
      const rows = text
        .replaceAll('"', '')
        .split('\n')
        .map((line) => line.split(','));
      expect(await readIssues(await toXlsx(rows), id)).toMatchObject({ records: [check], problems: [] });
    });
  }
});
