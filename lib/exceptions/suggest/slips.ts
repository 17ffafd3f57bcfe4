import { withoutLeadingZeros } from '@/lib/core/identifiers';
import type { Cents } from '@/lib/core/money';

// The slips that a reader of MICR, or a person keying an amount, really makes.

const DIGITS = Array.from({ length: 10 }, (_, digit) => String(digit));

function swaps(digits: string): string[] {
  return Array.from(
    { length: digits.length - 1 },
    (_, at) => digits.slice(0, at) + digits.charAt(at + 1) + digits.charAt(at) + digits.slice(at + 2),
  );
}

/** Every serial that one wrong, lost or added digit, or one swap of neighbours, turns into this one. */
export function serialsOneSlipFrom(serial: string): string[] {
  const edits = Array.from({ length: serial.length + 1 }, (_, at) => {
    const [before, from, after] = [serial.slice(0, at), serial.slice(at), serial.slice(at + 1)];
    return [before + after, ...DIGITS.flatMap((digit) => [before + digit + after, before + digit + from])];
  });
  const candidates = new Set(
    [...edits.flat(), ...swaps(serial), ...swaps(`0${serial}`)].map(withoutLeadingZeros),
  );
  return [...candidates].filter((candidate) => !['', '0', serial].includes(candidate));
}

export function amountSlip(issued: Cents, presented: Cents): 'swapped_digits' | 'moved_decimal' | null {
  const [less, more] = [String(Math.min(issued, presented)), String(Math.max(issued, presented))];
  if (less === more || less === '0') return null;
  if (more.startsWith(less) && /^0{1,3}$/.test(more.slice(less.length))) return 'moved_decimal';
  return swaps(more).includes(less.padStart(more.length, '0')) ? 'swapped_digits' : null;
}
