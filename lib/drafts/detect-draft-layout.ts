import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { may } from '@/lib/access/authorize';
import { bankToday } from '@/lib/bank/bank-today';
import { findClient } from '@/lib/clients/find-client';
import { idSchema } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import type { Account } from '@/lib/db/generated/client';
import { detectMapping } from '@/lib/formats/issue-file/detect/detect-mapping';
import type { Detection } from '@/lib/formats/issue-file/detect/detection';
import { definitionSchema } from '@/lib/mappings/mapping-view';
import { openSample } from './open-sample';

export const detectLayoutSchema = z.object({
  clientId: idSchema.optional().describe('From the bank: whose account numbers to look for in the file.'),
});

export const detectionSchema = z
  .object({
    mapping: definitionSchema.nullable(),
    layout: z.string().nullable().describe('Set when the file is in a built-in layout.'),
    confident: z.boolean(),
    questions: z.array(
      z.object({
        id: z.string(),
        text: z.string(),
        choices: z
          .array(z.object({ label: z.string(), changes: z.looseObject({}) }))
          .describe('The first is the one proposed.'),
      }),
    ),
  })
  .meta({ id: 'Detection' });

async function knownAccounts(actor: Actor, clientId: string | undefined): Promise<Account[]> {
  if ((clientId ?? actor.clientId) === null) return [];
  const accounts = await db().account.findMany({
    where: { clientId: (await findClient(actor, clientId)).id },
  });
  return accounts.filter(({ id }) => may(actor, 'upload', id) || may(actor, 'keep_mappings', id));
}

/** Proposes a mapping for a draft. Nothing is saved until a person confirms it. */
export async function detectDraftLayout(
  actor: Actor,
  id: string,
  { clientId }: z.infer<typeof detectLayoutSchema>,
): Promise<Detection> {
  const source = await openSample(actor, id);
  const accounts = await knownAccounts(actor, clientId);
  return detectMapping(source, {
    today: await bankToday(),
    knownAccounts: accounts.map((account) => account.canonicalNumber),
    knownAccountCodes: accounts.flatMap((account) => account.code ?? []),
  });
}
