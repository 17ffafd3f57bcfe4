import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Mailbox, OutboundFile } from '@/lib/db/generated/client';
import { lockName } from '@/lib/db/locks';
import { nextName, safeName } from './outbound-names';

/** Which keys may see a client's file. The bank's own need none of these. */
export type Audience = Partial<Pick<OutboundFile, 'issueFileId' | 'downloadId' | 'senderId'>>;

/** Puts stored bytes into an outbound folder, in the open transaction, and only once. */
export async function postOutbound(
  { id: mailboxId }: Mailbox,
  file: Pick<OutboundFile, 'kind' | 'name' | 'storedFileId'> & Audience,
): Promise<void> {
  await lockName(`outbound folder of ${mailboxId}`);
  if (await db().outboundFile.findFirst({ where: { mailboxId, storedFileId: file.storedFileId } })) return;
  const wanted = safeName(file.name);
  const alike = await db().outboundFile.findMany({
    where: { mailboxId, name: { startsWith: wanted.stem } },
    select: { name: true },
  });
  const name = nextName(
    wanted,
    alike.map((other) => other.name),
  );
  await db().outboundFile.create({ data: { ...file, mailboxId, name, postedAt: await currentTime() } });
}
