import { type Bank, getBank } from '@/lib/bank/get-bank';
import { Refusal } from '@/lib/core/errors';

/** What the demo lets any visitor do would be a breach anywhere else, another sandbox included. */
export async function requireDemo(): Promise<Bank> {
  const bank = await getBank();
  if (bank.mode !== 'demo') throw new Refusal('not_found', 'not_found', 'Only the demo offers this.');
  return bank;
}
