import { z } from 'zod';
import type { Prisma } from '@/lib/db/generated/client';
import { Role } from '@/lib/db/generated/enums';
import { grantSchema } from './grants';
import { STORED_GRANTS, toGrants } from './stored-grants';
import { KEY_STATUSES, type KeyStatus } from './vocabulary';

export const apiKeyViewSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    prefix: z.string().describe('The first characters of the key, or of its fingerprint.'),
    sshFingerprint: z.string().nullable().describe('Set for an SSH key, which signs in by SFTP alone.'),
    role: z.enum(Role),
    clientId: z.string().nullable(),
    clientName: z.string().nullable(),
    status: z.enum(KEY_STATUSES),
    entitlements: z.array(grantSchema),
    makerId: z.string().nullable().describe('The user whom this key cannot outlive or exceed.'),
    makerName: z.string().nullable(),
    createdBy: z.string(),
    createdAt: z.iso.datetime(),
    expiresAt: z.iso.datetime().nullable(),
    lastUsedAt: z.iso.datetime().nullable().describe('To the minute.'),
    revokedAt: z.iso.datetime().nullable(),
    revokedNote: z.string().nullable(),
  })
  .meta({ id: 'ApiKey' });
export type ApiKeyView = z.infer<typeof apiKeyViewSchema>;

export const KEY_DETAILS = {
  entitlements: STORED_GRANTS,
  client: { select: { name: true, closedAt: true } },
  maker: { select: { name: true } },
} as const;
type StoredKey = Prisma.ApiKeyGetPayload<{ include: typeof KEY_DETAILS }>;

function statusOf(key: StoredKey, now: Date): KeyStatus {
  if (key.revokedAt) return 'revoked';
  if (key.expiresAt && key.expiresAt <= now) return 'expired';
  return key.client?.closedAt ? 'client_closed' : 'active';
}

export function toApiKeyView(key: StoredKey, now: Date): ApiKeyView {
  return {
    id: key.id,
    name: key.name,
    prefix: key.prefix,
    sshFingerprint: key.sshFingerprint,
    role: key.role,
    clientId: key.clientId,
    clientName: key.client?.name ?? null,
    status: statusOf(key, now),
    entitlements: toGrants(key.entitlements),
    makerId: key.makerId,
    makerName: key.maker?.name ?? null,
    createdBy: key.createdBy,
    createdAt: key.createdAt.toISOString(),
    expiresAt: key.expiresAt?.toISOString() ?? null,
    lastUsedAt: key.lastUsedAt?.toISOString() ?? null,
    revokedAt: key.revokedAt?.toISOString() ?? null,
    revokedNote: key.revokedNote,
  };
}
