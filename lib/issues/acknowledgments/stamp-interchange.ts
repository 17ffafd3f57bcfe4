import { invariant } from '@/lib/core/errors';
import { clockTimeIn, dateIn } from '@/lib/core/time-zone';
import { db } from '@/lib/db/client';
import type { Stamp } from '@/lib/formats/x12/answers/reply';

/** Dates an interchange of ours, and gives it a number that no other has. A rollback leaves a gap. */
export async function stampInterchange(timeZone: string, now: Date): Promise<Stamp> {
  const [next] = await db().$queryRaw<
    { number: number }[]
  >`SELECT nextval('interchange_numbers')::integer AS number`;
  invariant(next, 'a sequence gives a number');
  return { controlNumber: next.number, date: dateIn(timeZone, now), time: clockTimeIn(timeZone, now) };
}
