import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { readSettings, runtimeSettings } from '@/lib/core/settings';
import { db } from '@/lib/db/client';
import { sideSchema } from '@/lib/users/sides';
import { findMailbox, findSide } from './find-mailbox';
import { fingerprintOf } from './keys/fingerprint';

const STANDARD_PORT = 22;

export const mailboxQuerySchema = z.object({ clientId: sideSchema.optional() });

export const connectionSchema = z
  .object({
    address: z
      .object({ host: z.string(), port: z.int() })
      .nullable()
      .describe('Null while the bank has not turned SFTP on.'),
    userName: z.string().nullable().describe('Given with the first key or folder.'),
    hostKeys: z.array(z.object({ type: z.string(), fingerprint: z.string(), publicKey: z.string() })),
  })
  .meta({ id: 'SftpConnection' });
export type Connection = z.infer<typeof connectionSchema>;

function publicAddress(): Connection['address'] {
  const { SFTP_PUBLIC_URL, SFTP_PORT } = readSettings();
  if (SFTP_PUBLIC_URL !== undefined) {
    const { hostname, port } = new URL(SFTP_PUBLIC_URL);
    return { host: hostname, port: port === '' ? STANDARD_PORT : Number(port) };
  }
  if (SFTP_PORT === undefined) return null;
  return { host: new URL(runtimeSettings().publicUrl).hostname, port: SFTP_PORT };
}

/** What a program needs in order to reach a mailbox, and to know that it has. */
export async function getConnection(actor: Actor, side?: string): Promise<Connection> {
  const mailbox = await findMailbox(await findSide(actor, side));
  const hostKeys = await db().hostKey.findMany({ omit: { privateKey: true }, orderBy: { type: 'desc' } });
  return {
    address: publicAddress(),
    userName: mailbox?.userName ?? null,
    hostKeys: hostKeys.map((key) => ({
      ...key,
      fingerprint: fingerprintOf(Buffer.from(key.publicKey.slice(key.type.length + 1), 'base64')),
    })),
  };
}
