import { type CalendarDate, formatDate } from '@/lib/core/dates';
import { type Cents, formatDollars } from '@/lib/core/money';
import { amountInWords } from './amount-in-words';
import { type Letter, loadLettering } from './lettering';
import { toTiff } from './to-tiff';

export interface CheckToDraw {
  payer: string;
  payerAddress?: string;
  bankName: string;
  routingNumber: string;
  account: string;
  serial: string | null;
  amountCents: Cents;
  date: CalendarDate;
  /** `|` breaks a line, and address lines may follow the name. Empty for a blank payee. */
  payee: string;
  memo?: string;
}

/** 8.5 by 3.5 inches. */
const SIZE = { width: 1700, height: 704 };
const PAYEE_LINES = 5;
const SIGNATURE =
  'M1190 535c25-70 60-85 48-35s-45 55-18 20 45-35 42-8 22 12 36-8 8 28 30 12 30-75 38-55-22 70 4 58 28-32 36-14 30 10 44-4 10 22 40 12 50-16 80-12';

const stroke = (path: string, width = 2): string =>
  `<path d="${path}" fill="none" stroke="black" stroke-width="${width}"/>`;

function micrLine({ serial, routingNumber, account }: CheckToDraw): string {
  const onUs = '‖▘';
  const transit = '▍∶';
  return `${serial === null ? '' : `${onUs}${serial}${onUs}  `}${transit}${routingNumber}${transit}  ${account}${onUs}`;
}

function front(check: CheckToDraw, letter: Letter): string[] {
  const payeeLines = check.payee.split('|').slice(0, PAYEE_LINES);
  return [
    stroke('M14 14H1686V690H14Z', 3),
    letter(check.payer, { x: 60, y: 80, size: 36, face: 'bold', width: 660 }),
    letter(check.payerAddress ?? '', { x: 60, y: 116, size: 22, width: 660 }),
    letter(check.bankName, { x: 1030, y: 76, size: 26, align: 'centre', width: 500 }),
    letter('SAMPLE - NOT NEGOTIABLE', { x: 1030, y: 114, size: 22, face: 'bold', align: 'centre' }),
    letter(check.serial ?? '', { x: 1640, y: 80, size: 38, align: 'right', width: 320 }),
    letter('DATE', { x: 1330, y: 168, size: 20 }),
    letter(formatDate(check.date), { x: 1640, y: 168, size: 30, align: 'right' }),
    letter('PAY', { x: 60, y: 246, size: 22, face: 'bold' }),
    letter(amountInWords(check.amountCents), { x: 140, y: 246, size: 28, width: 1130 }),
    stroke('M1320 206H1650V264H1320Z'),
    letter(formatDollars(check.amountCents), { x: 1636, y: 247, size: 34, align: 'right', width: 300 }),
    ...['TO THE', 'ORDER OF'].map((words, row) => letter(words, { x: 60, y: 344 + row * 28, size: 21 })),
    ...payeeLines.map((line, row) => letter(line, { x: 240, y: 352 + row * 42, size: 32, width: 1380 })),
    letter(check.memo ? `MEMO  ${check.memo}` : '', { x: 60, y: 592, size: 22, width: 900 }),
    stroke(SIGNATURE, 3),
    stroke('M1130 560H1650'),
    letter('AUTHORIZED SIGNATURE', { x: 1390, y: 586, size: 18, align: 'centre' }),
    letter(micrLine(check), { x: 850, y: 660, size: 36, align: 'centre', width: 1500 }),
  ];
}

function back(letter: Letter): string[] {
  const endorsement = [
    letter('ENDORSE HERE', { x: 50, y: 60, size: 20 }),
    letter('FOR DEPOSIT ONLY', { x: 352, y: 130, size: 32, face: 'mono', align: 'centre' }),
    stroke('M50 150H654M50 220H654M50 300H654'),
    letter('DO NOT WRITE OR STAMP BELOW THIS LINE', { x: 352, y: 328, size: 18, align: 'centre' }),
  ];
  return [
    `<g transform="translate(${SIZE.width}) rotate(90)">${endorsement.join('')}</g>`,
    letter('SAMPLE - NOT NEGOTIABLE', { x: 680, y: 370, size: 56, face: 'bold', align: 'centre' }),
  ];
}

/** Draws a business check, marked as a sample, as a bank's scanner would deliver it. */
export async function drawCheck(check: CheckToDraw): Promise<{ front: Uint8Array; back: Uint8Array }> {
  const letter = await loadLettering();
  const [frontImage, backImage] = await Promise.all([
    toTiff(front(check, letter), SIZE),
    toTiff(back(letter), SIZE),
  ]);
  return { front: frontImage, back: backImage };
}
