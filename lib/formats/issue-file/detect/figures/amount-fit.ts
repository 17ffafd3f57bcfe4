import type { Cents } from '@/lib/core/money';
import { AmountReader } from '@/lib/formats/values/amount';
import { Failure } from '@/lib/formats/values/failure';
import type { AmountFormat } from '@/lib/formats/values/notation';
import { withoutTextMarker } from '@/lib/formats/values/spreadsheet';
import { type Fit, misfitBits } from './bits';

/** A file's typical check, as a power of ten in cents, and the cost of supposing so. */
const SCALES = [
  [3.5, 4],
  [4.3, 2],
  [5, 1],
  [5.7, 2],
  [6.5, 5],
  [7.3, 9],
] as const;
const SPREAD = 1.05;
const OUTLIER_DENSITY = 0.004;
/** The share of a file's checks that are for whole dollars, the share of those in tens or hundreds, and the cost. */
const ROUNDNESS = [
  [0.15, 0.5, 0.2],
  [0.9, 0.6, 4],
  [0.99, 0.05, 4],
] as const;

export interface AmountFit extends Fit {
  parsed: (Cents | null)[];
  format: AmountFormat;
  /** Another format that a sensible person might mean. */
  rival: AmountFormat | null;
}

/** How many times likelier an amount is among round ones than among all. */
function roundWeight(cents: Cents, rounderShare: number): number {
  const weigh = (unit: number, share: number): number => (cents % unit === 0 ? unit * share : 0);
  return weigh(100, 1 - rounderShare) + weigh(1000, rounderShare / 2) + weigh(10_000, rounderShare / 2);
}

function sizesBits(amounts: readonly Cents[]): number {
  const distinct = [...new Set(amounts.map(Math.abs))].filter((cents) => cents > 0);
  const powers = distinct.map(Math.log10);
  const scaleBits = SCALES.map(([scale, priorBits]) =>
    powers.reduce<number>((bits, power) => {
      const density = Math.exp(-(((power - scale) / SPREAD) ** 2) / 2) / (SPREAD * 2.5) + OUTLIER_DENSITY;
      return bits + Math.log2(Math.LN10 / density) + power * Math.log2(10);
    }, priorBits),
  );
  const roundBits = ROUNDNESS.map(([share, rounderShare, priorBits]) =>
    distinct.reduce<number>(
      (bits, cents) => bits - Math.log2(1 - share + share * roundWeight(cents, rounderShare)),
      priorBits,
    ),
  );
  return Math.min(...scaleBits) + Math.min(...roundBits) + 5 * (amounts.length - distinct.length);
}

export function readAmounts(values: readonly string[], format: AmountFormat): (Cents | null)[] {
  const { parse } = new AmountReader(format, 'auto');
  return values.map((text) => {
    const cents = text === '' ? null : parse(text);
    return cents instanceof Failure ? null : cents;
  });
}

/** The formats that the spelling allows, each with the cost of supposing it. */
function formatsOf(
  values: readonly string[],
  container: 'fixed' | 'delimited' | 'excel',
): [AmountFormat, number][] {
  const written = values.map(withoutTextMarker).filter((text) => /[1-9]/.test(text));
  const bare = written.filter((text) => /^[-+(]?\d+[-)]?$/.test(text));
  const isZeroFilled = bare.some((text) => /^\D?0/.test(text));
  if (bare.length === 0) return [['decimal', 0]];
  if (bare.length === written.length) {
    if (container === 'fixed' || isZeroFilled) return [['implied', 5]];
    return [
      ['implied', container === 'excel' ? 11 : 8],
      ['decimal', 10],
    ];
  }
  if (container === 'fixed' || isZeroFilled) return [['either', 8]];
  // A spreadsheet drops the zeros of 1250.00 and of 12.50 alike, so a kept zero shows that none has been here.
  const hasDroppedZeros = container === 'excel' || written.some((text) => /[.,]\d\D?$|\$/.test(text));
  if (hasDroppedZeros) return [['decimal', 0]];
  return [
    ['decimal', written.some((text) => /[.,]\d0\D?$/.test(text)) ? 7 : 0],
    ['either', 3],
  ];
}

export function fitAmounts(
  values: readonly string[],
  container: 'fixed' | 'delimited' | 'excel',
): AmountFit | null {
  const fits = formatsOf(values, container).map(([format, priorBits]) => {
    const parsed = readAmounts(values, format);
    const misfits = values.filter((_, index) => parsed[index] === null);
    const amounts = parsed.filter((cents) => cents !== null);
    const bits = misfits.reduce(
      (sum, text) => sum + (text === '' ? 9 : misfitBits(text)),
      sizesBits(amounts),
    );
    return { bits: bits + priorBits + (amounts.some((cents) => cents !== 0) ? 0 : 20), parsed, format };
  });
  const [best, rival] = fits.toSorted((one, other) => one.bits - other.bits);
  return best ? { ...best, rival: rival?.format ?? null } : null;
}
