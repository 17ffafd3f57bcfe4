import type { RowType } from '@/lib/formats/issue-file/record';

/** The likeliest meaning comes first. A code with more than one is asked about. */
export type Meanings = readonly [RowType, ...RowType[]];

const CODES: [codes: string, meanings: Meanings][] = [
  ['I IS ISS ISSUE ISSUED IA R RA REG REGISTER REGULAR O OPEN OUTSTANDING 320 A ADD NEW', ['issue']],
  ['0 00 000 0000 N NO FALSE + CK CHK PRINTED POSTED NORMAL ACTIVE UNCLEARED UNRECONCILED MANUAL', ['issue']],
  ['V VA VOID VOIDED CN CAN CNCL CANCEL CANCELED CANCELLED 370', ['void']],
  ['STOP STOPPED', ['stop']],
  ['S SP', ['stop', 'issue', 'void']],
  ['RIS', ['delete_issue']],
  ['RCN', ['delete_void']],
  ['ID RD', ['delete_issue', 'issue', 'void']],
  ['VD', ['void', 'delete_void']],
  ['C', ['void', 'cleared', 'issue']],
  ['X Y YES TRUE - * 430 REVERSED SPOILED', ['void', 'issue']],
  ['D DEL DELETE DELETED', ['void', 'delete_issue', 'issue']],
  ['P PAID CLEARED RECONCILED', ['issue', 'cleared']],
];
const BY_CODE = new Map(
  CODES.flatMap(([codes, meanings]) => codes.split(' ').map((code) => [code, meanings] as const)),
);

/** Codes that come as a set, so that a file with the one is ready for the others. */
const COMPANIONS: Record<string, Partial<Record<RowType, string[]>>> = {
  '320': { void: ['370'] },
  IS: { void: ['CN'] },
  IA: { void: ['VA'], delete_issue: ['ID'], delete_void: ['VD'] },
  RA: { void: ['VA'], delete_issue: ['RD'], delete_void: ['VD'] },
};

export function isKnownCode(code: string): boolean {
  return code === '' || BY_CODE.has(code.toUpperCase());
}

export function companionsOf(codes: readonly string[]): Partial<Record<RowType, string[]>> {
  return (
    codes.map((code) => (Object.hasOwn(COMPANIONS, code) ? COMPANIONS[code] : undefined)).find(Boolean) ?? {
      void: ['V', 'VOID'],
    }
  );
}

/** Null for a code that is not known. The others in its column, and the column's name, colour its meaning. */
export function meaningsOf(
  code: string,
  counts: ReadonlyMap<string, number>,
  isVoidFlag: boolean,
): Meanings | null {
  if (code === '') return ['issue'];
  if (isVoidFlag && /^(?:Y|YES|TRUE|T|X|1|-1)$/.test(code)) return ['void'];
  if (isVoidFlag && code === 'F') return ['issue'];
  const set = Object.entries(companionsOf([...counts.keys()])) as [RowType, string[]][];
  const member = set.find(([, codes]) => codes.includes(code));
  if (member) return [member[0]];
  if (code === 'C' || code === 'D') {
    const isUsual = (counts.get(code) ?? 0) >= Math.max(...counts.values());
    // As the usual code it stands for check, debit or detail. Beside a V, it cannot also be the void.
    if (isUsual && !counts.has('I') && !counts.has('') && !counts.has('A'))
      return ['issue', 'void', 'cleared'];
    if (counts.has('V'))
      return code === 'C' ? ['cleared', 'void', 'issue'] : ['delete_issue', 'void', 'issue'];
  }
  // A flag in a run of zeros may have been cut out with one of them.
  const known = BY_CODE.get(code) ?? BY_CODE.get(code.replace(/^0+(?=[A-Z])|(?<=[A-Z])0+$/g, ''));
  if (known) return known;
  if (/^\W*VOID/.test(code)) return ['void'];
  if (code.startsWith('STOP ')) return ['stop'];
  return /^(?!.*(?:VOID|REVERS|CANCEL|STOP)).*(?:CHECK|CHEQUE|PAYMENT|PMT|EXPENSE|PAYROLL)/.test(code)
    ? ['issue']
    : null;
}
