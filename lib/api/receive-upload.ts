import { setTimeout as sleep } from 'node:timers/promises';
import type { Actor } from '@/lib/access/actor';
import { LIMITS } from '@/lib/core/limits';
import { isOutage } from '@/lib/db/postgres-errors';
import { discardUnusedFile } from '@/lib/files/discard-files';
import { incompleteUpload, storeFile } from '@/lib/files/store-file';
import { once } from './idempotency';
import type { FileRecord, UploadOperation } from './operation';
import { bodyBytes, declaredBytes, readQuery } from './read-request';
import { jsonResponse } from './responses';
import { waitSchema } from './schemas';

const [FIRST_POLL_MILLISECONDS, SLOWEST_POLL_MILLISECONDS] = [15, 250];

function nullInOutage(error: unknown): null {
  if (isOutage(error)) return null;
  throw error;
}

/** Waits through an outage: the file has been accepted, and an error would have it sent again. */
async function untilProcessed(
  accepted: FileRecord,
  reload: () => Promise<FileRecord>,
  signal: AbortSignal,
): Promise<FileRecord> {
  const giveUpAt = Date.now() + LIMITS.waitForFileSeconds * 1000;
  for (let pause = FIRST_POLL_MILLISECONDS; ; pause = Math.min(pause * 1.5, SLOWEST_POLL_MILLISECONDS)) {
    const record = (await reload().catch(nullInOutage)) ?? accepted;
    if (record.status !== 'processing' || signal.aborted || Date.now() > giveUpAt) return record;
    await sleep(pause);
  }
}

async function* uploadedBytes(request: Request): AsyncGenerator<Uint8Array> {
  try {
    yield* bodyBytes(request);
  } catch {
    throw incompleteUpload();
  }
}

export async function receiveUpload(
  operation: UploadOperation,
  actor: Actor,
  id: string,
  request: Request,
): Promise<Response> {
  const { wait, ...query } = readQuery(new URL(request.url), waitSchema.extend(operation.query?.shape ?? {}));
  await operation.admit({ actor, id, query });

  const file = await storeFile(uploadedBytes(request), declaredBytes(request));
  let accepted: FileRecord;
  try {
    accepted = await once(actor, request, [query, file.sha256], () =>
      operation.run({ actor, id, query, file }),
    );
  } finally {
    // Bytes that an outage leaves behind are cleared away by a chore.
    await discardUnusedFile(file.id).catch(nullInOutage);
  }

  const record = wait
    ? await untilProcessed(accepted, () => operation.reload(actor, accepted.id), request.signal)
    : accepted;
  return jsonResponse(record, record.status === 'processing' ? 202 : 201);
}
