import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { actorForSshKey } from '@/lib/access/identify';
import { invalid } from '@/lib/core/errors';
import { textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { transaction } from '@/lib/db/client';
import { addKey } from '@/lib/users/add-api-key';
import type { ApiKeyView } from '@/lib/users/api-key-view';
import { admitKey, createApiKeySchema } from '@/lib/users/create-api-key';
import { getApiKey } from '@/lib/users/get-api-key';
import { openMailbox } from '../find-mailbox';
import { fingerprintOf } from './fingerprint';
import { readPublicKey } from './read-public-key';

/** `SHA256:` and eight characters. */
const PREFIX_CHARACTERS = 15;

export const addSshKeySchema = createApiKeySchema.extend({
  publicKey: textSchema(LIMITS.sshKeyCharacters)
    .min(1, 'Paste the public key.')
    .describe("An Ed25519, ECDSA or RSA key, as OpenSSH's one line or in the form of RFC 4716."),
});

/** One public key may serve several mailboxes, as a payroll bureau's does, but each of them only once. */
export function addSshKey(
  actor: Actor,
  { publicKey, ...request }: z.infer<typeof addSshKeySchema>,
): Promise<ApiKeyView> {
  return transaction(async () => {
    const { terms, grants } = await admitKey(actor, request);
    if (terms.role === 'teller') throw invalid('role', 'A teller has no files to send or to fetch.');
    const sshFingerprint = fingerprintOf(readPublicKey(publicKey));
    const twin = await actorForSshKey(terms.clientId, sshFingerprint);
    if (twin) throw invalid('publicKey', `This key has already been added, as “${twin.name}”.`);

    await openMailbox(terms.clientId);
    const prefix = sshFingerprint.slice(0, PREFIX_CHARACTERS);
    return getApiKey(actor, await addKey(actor, terms, grants, { sshFingerprint, prefix }));
  });
}
