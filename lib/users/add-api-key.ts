import type { Author } from '@/lib/access/actor';
import { ROLES } from '@/lib/access/roles';
import { hashToken, newToken } from '@/lib/access/secrets';
import { recordAudit } from '@/lib/audit/record-audit';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Role } from '@/lib/db/generated/enums';
import { describeGrants } from './describe-grants';
import type { Grant } from './grants';
import { toRows } from './stored-grants';
import { keyNoun } from './vocabulary';

/** `ppk_` and six characters, which leaves 220 bits secret. */
const PREFIX_CHARACTERS = 10;

export interface NewApiKey {
  name: string;
  role: Role;
  clientId: string | null;
  /** The person whom the key may not outlive or exceed, and whose work its work counts as. */
  makerId?: string | null;
  expiresAt?: Date;
}

/** What a key is recognised by. */
type Credential = { prefix: string } & (
  { keyHash: string; sshFingerprint?: never } | { sshFingerprint: string }
);

/** The caller has checked that the author may. */
export async function addKey(
  author: Author,
  apiKey: NewApiKey,
  grants: Grant[],
  credential: Credential,
): Promise<string> {
  const { prefix, sshFingerprint } = credential;
  const { id } = await db().apiKey.create({
    data: {
      ...apiKey,
      ...credential,
      createdBy: author.name,
      createdAt: await currentTime(),
      entitlements: toRows(grants),
    },
  });
  const rights =
    apiKey.clientId === null
      ? `as ${ROLES[apiKey.role].label.toLowerCase()}`
      : `with ${describeGrants(grants)}`;
  await recordAudit(author, {
    action: 'api_key.created',
    subjectId: id,
    clientId: apiKey.clientId,
    summary: `Created the ${keyNoun(credential)} “${apiKey.name}”, ${rights}`,
    after: {
      ...apiKey,
      prefix,
      sshFingerprint,
      expiresAt: apiKey.expiresAt?.toISOString(),
      entitlements: grants,
    },
  });
  return id;
}

/** Stores only the key's hash and prefix. The caller has checked that the author may. */
export async function addApiKey(
  author: Author,
  apiKey: NewApiKey,
  grants: Grant[],
): Promise<{ id: string; key: string }> {
  const key = `ppk_${newToken()}`;
  const credential = { keyHash: hashToken(key), prefix: key.slice(0, PREFIX_CHARACTERS) };
  return { id: await addKey(author, apiKey, grants, credential), key };
}
