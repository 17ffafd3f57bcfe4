import type { Author } from '@/lib/access/actor';
import { hashToken, newToken } from '@/lib/access/secrets';
import { recordAudit } from '@/lib/audit/record-audit';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Role } from '@/lib/db/generated/enums';
import type { Grant } from './entitlements';

interface NewApiKey {
  name: string;
  role: Role;
  clientId: string | null;
  /** The person whose work the key's work counts as, for dual approval. */
  makerId?: string;
}

/** Stores only the key's hash. The caller has checked that the author may. */
export async function addApiKey(
  author: Author,
  apiKey: NewApiKey,
  grants: Grant[],
): Promise<{ id: string; key: string }> {
  const key = `ppk_${newToken()}`;
  const { id } = await db().apiKey.create({
    data: {
      ...apiKey,
      keyHash: hashToken(key),
      prefix: key.slice(0, 10),
      createdBy: author.name,
      createdAt: await currentTime(),
      entitlements: { create: grants },
    },
  });
  await recordAudit(author, {
    action: 'api_key.created',
    subjectId: id,
    clientId: apiKey.clientId,
    summary: `Created the API key “${apiKey.name}”`,
    after: { ...apiKey, entitlements: grants },
  });
  return { id, key };
}
