import type { Cents } from '@/lib/core/money';

const BELOW_TWENTY =
  'ZERO ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE TEN ELEVEN TWELVE THIRTEEN FOURTEEN FIFTEEN SIXTEEN SEVENTEEN EIGHTEEN NINETEEN'.split(
    ' ',
  );
const TENS = 'TWENTY THIRTY FORTY FIFTY SIXTY SEVENTY EIGHTY NINETY'.split(' ');
const SCALES = [
  [1_000_000_000, 'BILLION'],
  [1_000_000, 'MILLION'],
  [1000, 'THOUSAND'],
  [100, 'HUNDRED'],
] as const;

export const NUMBER_WORDS: readonly string[] = [...BELOW_TWENTY, ...TENS, ...SCALES.map(([, word]) => word)];

function inWords(count: number): string {
  const scale = SCALES.find(([size]) => count >= size);
  if (scale) {
    const [size, word] = scale;
    const head = `${inWords(Math.floor(count / size))} ${word}`;
    return count % size === 0 ? head : `${head} ${inWords(count % size)}`;
  }
  const tens = TENS[Math.floor(count / 10) - 2];
  if (tens === undefined) return BELOW_TWENTY[count] ?? '';
  return count % 10 === 0 ? tens : `${tens}-${inWords(count % 10)}`;
}

export function amountInWords(amountCents: Cents): string {
  const cents = String(amountCents % 100).padStart(2, '0');
  return `${inWords(Math.floor(amountCents / 100))} AND ${cents}/100 DOLLARS`;
}
