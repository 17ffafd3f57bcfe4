import { log } from '@/lib/core/log';
import { pool } from '@/lib/db/pool';

const MINUTE_MILLISECONDS = 60_000;

const NOTE_USE = `
  UPDATE api_keys SET last_used_at = $2 WHERE id = (
    SELECT id FROM api_keys WHERE id = $1 AND (last_used_at IS NULL OR last_used_at < $3)
    FOR NO KEY UPDATE SKIP LOCKED)`;

/** Writes at most once a minute, on a connection of its own. No request waits for it, or fails with it. */
export function noteKeyUse(id: string, lastUsedAt: Date | null): void {
  const now = new Date();
  const minuteAgo = new Date(now.getTime() - MINUTE_MILLISECONDS);
  if (lastUsedAt && lastUsedAt >= minuteAgo) return;
  pool()
    .query(NOTE_USE, [id, now, minuteAgo])
    .catch((error: unknown) => {
      log.warn({ error, apiKeyId: id }, 'The use of an API key could not be noted');
    });
}
