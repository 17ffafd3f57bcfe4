import type { Cents } from '@/lib/core/money';
import type { SampleAccount } from '../sample-bank/accounts';
import type { Originator } from '../sample-bank/originators';
import type { Random } from './random';

export interface SampleEntry extends Omit<Originator, 'dollars'> {
  account: string;
  amountCents: Cents;
  isPrenote?: boolean;
  /** Of the check that was converted. */
  serial?: number;
}

/** An entry of the originator's usual size. */
export function usualEntry(
  account: SampleAccount,
  { dollars: [least, most], ...originator }: Originator,
  random: Random,
): SampleEntry {
  return { ...originator, account: account.number, amountCents: random.between(least * 100, most * 100) };
}
