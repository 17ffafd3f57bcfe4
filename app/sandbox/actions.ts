'use server';

import type { ApiResult } from '@/components/api/call-api';
import type { Actor } from '@/lib/access/actor';
import { sandboxClockSchema } from '@/lib/bank/set-sandbox-clock';
import { isRefusal } from '@/lib/core/errors';
import { parseInput } from '@/lib/core/inputs';
import { skipToCutoff, skipToNextMorning } from '@/lib/demo/move-demo-clock';
import { requireVisitor } from './require-visitor';

async function moveClock<Answer>(
  move: (visitor: Actor, seenNow: Date) => Promise<Answer>,
  seenNow: string,
): Promise<ApiResult<Answer>> {
  try {
    const visitor = await requireVisitor();
    const { now } = parseInput(sandboxClockSchema, { now: seenNow });
    return { answer: await move(visitor, new Date(now)) };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { failure: { code: error.code, message: error.message, fields: error.fields } };
  }
}

export async function moveToCutoff(seenNow: string): Promise<ApiResult<{ defaultedCount: number }>> {
  return moveClock(skipToCutoff, seenNow);
}

export async function moveToNextMorning(seenNow: string): Promise<ApiResult<{ openCount: number }>> {
  return moveClock(skipToNextMorning, seenNow);
}
