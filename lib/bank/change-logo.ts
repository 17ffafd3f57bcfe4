import { createHash } from 'node:crypto';
import type { Actor, Author } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { LIMITS } from '@/lib/core/limits';
import { db, transaction } from '@/lib/db/client';
import { lockName } from '@/lib/db/locks';
import { readStoredFile } from '@/lib/files/read-stored-file';
import type { StoredFile } from '@/lib/files/store-file';
import { encodeLogo } from './encode-logo';

/** Null removes the logo. The caller has checked that the author may. */
export async function keepLogo(author: Author, upload: Uint8Array | null): Promise<void> {
  const encoded = upload && (await encodeLogo(upload));
  const logo = encoded && { ...encoded, sha256: createHash('sha256').update(encoded.png).digest('hex') };
  await transaction(async () => {
    await lockName('bank-logo');
    const before = await db().bankLogo.findFirst({ select: { sha256: true } });
    if (before?.sha256 === logo?.sha256) return;
    await db().bankLogo.deleteMany();
    if (logo) await db().bankLogo.create({ data: logo });
    await recordAudit(author, {
      action: logo ? 'bank.logo_changed' : 'bank.logo_removed',
      subjectId: 'settings',
      clientId: null,
      summary: logo ? "Changed the bank's logo" : "Removed the bank's logo",
      before: { logoSha256: before?.sha256 ?? null },
      after: { logoSha256: logo?.sha256 ?? null },
    });
  });
}

export async function changeLogo(actor: Actor, file: StoredFile): Promise<void> {
  requireDuty(actor, 'manage_bank');
  let upload = Buffer.alloc(0);
  for await (const chunk of readStoredFile(file.id)) {
    upload = Buffer.concat([upload, chunk]);
    // Enough has been read for it to be refused.
    if (upload.length > LIMITS.logoBytes) break;
  }
  await keepLogo(actor, upload);
}

export async function removeLogo(actor: Actor): Promise<void> {
  requireDuty(actor, 'manage_bank');
  await keepLogo(actor, null);
}
