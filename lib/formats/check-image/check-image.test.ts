import sharp from 'sharp';
import { expect, test } from 'vitest';
import { amountInWords } from './amount-in-words';
import { drawCheck } from './draw-check';
import { toPng } from './to-png';

const CHECK = {
  payer: 'Alder Freight',
  bankName: 'Sample Bank',
  routingNumber: '123456780',
  account: '4455',
  serial: null,
  amountCents: 4210,
  date: '2026-12-01',
  payee: 'John Doe',
};

test.each([
  [5, 'ZERO AND 05/100 DOLLARS'],
  [11_900, 'ONE HUNDRED NINETEEN AND 00/100 DOLLARS'],
  [200_004_299, 'TWO MILLION FORTY-TWO AND 99/100 DOLLARS'],
])('%i cents is %s', (cents, words) => {
  expect(amountInWords(cents)).toBe(words);
});

test('both sides are one-bit TIFF at 200 dots an inch, and the same every time', async () => {
  const check = await drawCheck(CHECK);
  for (const side of [check.front, check.back]) {
    expect(await sharp(side).metadata()).toMatchObject({ format: 'tiff', bitsPerSample: 1, density: 200 });
  }
  expect(await drawCheck(CHECK)).toEqual(check);
});

test('markup in a payee is printed, not obeyed', async () => {
  const { front } = await drawCheck({ ...CHECK, payee: '"/><rect width="9999" height="9999"/> & Co' });
  const { channels } = await sharp(front).stats();
  expect(channels[0].mean).toBeGreaterThan(220);
});

test('a PNG keeps every dot of the TIFF', async () => {
  const { front } = await drawCheck(CHECK);
  const png = await toPng(front);
  expect((await sharp(png).metadata()).format).toBe('png');
  expect((await sharp(png).raw().toBuffer()).equals(await sharp(front).raw().toBuffer())).toBe(true);
});

test('a cut, huge or drawn-by-markup image gives no PNG', async () => {
  const cut = (await drawCheck(CHECK)).front.subarray(0, 900);
  const huge = await sharp({ create: { width: 4100, height: 4100, channels: 3, background: 'white' } })
    .png()
    .toBuffer();
  const svg = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>');
  expect(await Promise.all([cut, huge, svg].map(toPng))).toEqual([null, null, null]);
});
