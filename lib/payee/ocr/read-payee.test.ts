import { afterAll, expect, test } from 'vitest';
import { drawCheck } from '@/lib/formats/check-image/draw-check';
import { loadLettering } from '@/lib/formats/check-image/lettering';
import { toTiff } from '@/lib/formats/check-image/to-tiff';
import { compareReadPayee } from '../compare-read-payee';
import { readPayee, stopReading } from './read-payee';

const ISSUED = { text: 'John Doe', cutAt: null };
const SIZE = { width: 1500, height: 640 };
const AMOUNT = 'FORTY-TWO AND 10/100 DOLLARS';

const letter = await loadLettering();
const print = (text, x, y, size = 32) => letter(text, { x, y, size });
const small = (text, x, y) => print(text, x, y, 21);
const USUAL = [small('PAY TO THE ORDER OF', 60, 330), print('JOHN DOE', 350, 330)];

async function verdictOn(front) {
  const { text } = await readPayee(front, ISSUED);
  return compareReadPayee(ISSUED, text ?? '');
}

function stock(elements, degrees = 0) {
  const all = [print('Alder Freight Lines', 60, 80), print('Invoice 20417 for March', 60, 580), ...elements];
  return toTiff([`<g transform="rotate(${degrees} 750 320)">${all.join('')}</g>`], SIZE);
}

async function drawn(payee) {
  const account = {
    payer: 'Alder Freight',
    bankName: 'Sample Bank',
    routingNumber: '123456780',
    account: '4455',
  };
  return (await drawCheck({ ...account, serial: '1042', amountCents: 4210, date: '2026-12-01', payee }))
    .front;
}

afterAll(stopReading);

test.concurrent.each([
  ['***John Doe***', 'match'],
  ['JOHN DOE|ATTN: JO LEE|12 Elm St|Erie, PA 16501', 'match'],
  ['JOAN DOE', 'mismatch'],
  ['JOHN DOE OR MARK ROE', 'mismatch'],
  ['MARK ROE|JOHN DOE', 'mismatch'],
  ['*****JOHN DOE*****|12 Elm St|Erie, PA 16501|Mark Roe', 'mismatch'],
  ['', 'unreadable'],
])('a drawn check to %j gives %s', async (payee, verdict) => {
  expect(await verdictOn(await drawn(payee))).toBe(verdict);
});

const SCREEN =
  '<pattern id="dots" width="9" height="9" patternUnits="userSpaceOnUse"><rect width="2" height="2"/></pattern><rect y="200" width="1500" height="300" fill="url(#dots)"/>';

test.concurrent.each([
  ['a label above the name', [small('Pay to the order of:', 60, 290), print('JOHN DOE', 80, 335)], 0],
  ['a bare PAY', [small('PAY', 60, 330), print('JOHN DOE', 130, 330), print(AMOUNT, 60, 385)], 0],
  [
    'PAY before the amount',
    [small('PAY', 60, 285), print(AMOUNT, 350, 285), small('TO THE ORDER OF', 60, 330), USUAL[1]],
    0,
  ],
  [
    'an underline and the amount',
    [...USUAL, '<path d="M330 332h640v2H330z"/>', print('$42.10', 800, 326)],
    0,
  ],
  ['a dotted background', [SCREEN, ...USUAL], 0],
  ['skew', USUAL, 4],
  ['the page upside down', USUAL, 178],
])('the payee is read with %s', async (_, elements, degrees) => {
  expect(await verdictOn(await stock(elements, degrees))).toBe('match');
});

test.concurrent.each([
  ['a name far along the line', print('MARK ROE', 1100, 330)],
  ['a name in small print above', print('Mark Roe', 420, 292, 20)],
  ['a name after a blank line', print('MARK ROE', 350, 405)],
  [
    'a scrawl',
    `<path d="M360 375${'c8-40 16-40 10 0s14-20 16 0'.repeat(7)}" fill="none" stroke="black" stroke-width="2"/>`,
  ],
])('%s is a mismatch', async (_, added) => {
  expect(await verdictOn(await stock([...USUAL, added]))).toBe('mismatch');
});

test('the issued name elsewhere on the check is not the payee', async () => {
  expect(await verdictOn(await stock([USUAL[0], print('JOHN DOE', 350, 500)]))).toBe('unreadable');
});

test.each([
  [0, { left: 0.23, top: 0.46 }],
  [180, { left: 0.65, top: 0.47 }],
])('at %i degrees the region is where the payee lies in the stored image', async (degrees, corner) => {
  const { text, region } = await readPayee(await stock(USUAL, degrees), null);
  expect(text).toBe('JOHN DOE');
  for (const [edge, share] of Object.entries({ ...corner, width: 0.12, height: 0.07 })) {
    expect(Math.abs(region[edge] - share)).toBeLessThan(0.02);
  }
});

test('a damaged or empty image gives nothing', async () => {
  const images = [new Uint8Array(), (await drawn('JOHN DOE')).subarray(0, 900), await toTiff([], SIZE)];
  for (const image of images) expect(await readPayee(image, ISSUED)).toEqual({ text: null, region: null });
});
