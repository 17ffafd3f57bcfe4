import { z } from 'zod';
import { getBank } from '@/lib/bank/get-bank';
import { addDays } from '@/lib/core/dates';
import { dateSchema } from '@/lib/core/inputs';
import { instantIn } from '@/lib/core/time-zone';

export const receivedBetweenSchema = z.object({
  receivedFrom: dateSchema.optional(),
  receivedTo: dateSchema.optional(),
});

/** The instants that make up those days where the bank is. */
export async function receivedBetween({
  receivedFrom,
  receivedTo,
}: z.infer<typeof receivedBetweenSchema>): Promise<{ gte?: Date; lt?: Date }> {
  const { timeZone } = await getBank();
  return {
    gte: receivedFrom ? instantIn(timeZone, receivedFrom, '00:00') : undefined,
    lt: receivedTo ? instantIn(timeZone, addDays(receivedTo, 1), '00:00') : undefined,
  };
}

export const NEWEST_FIRST = {
  keys: [
    { field: 'receivedAt', type: 'date' },
    { field: 'arrival', type: 'bigint' },
  ],
  order: 'desc',
} as const;
