import { isDeepStrictEqual } from 'node:util';
import type { Actor } from '@/lib/access/actor';
import { db } from '@/lib/db/client';
import { enqueue } from '@/lib/db/jobs';

/** Tells a request to back a file out from a request to load it. */
export const BACK_OUT_REQUEST = { backOut: true };

export function isBackOutRequest(request: unknown): boolean {
  return isDeepStrictEqual(request, BACK_OUT_REQUEST);
}

export async function approveBackOut(reviewer: Actor, fileId: string): Promise<void> {
  const { file } = await db().backOut.update({
    where: { fileId, state: 'awaiting_approval' },
    data: { state: 'queued', approverName: reviewer.name },
    select: { file: { select: { clientId: true } } },
  });
  await enqueue('back_out_issue_file', { fileId }, `client:${file.clientId}`);
}

export async function rejectBackOut(fileId: string): Promise<void> {
  await db().backOut.update({ where: { fileId, state: 'awaiting_approval' }, data: { state: 'rejected' } });
}
