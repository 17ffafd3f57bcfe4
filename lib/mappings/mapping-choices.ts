import { db } from '@/lib/db/client';
import type { Channel, IssueFile } from '@/lib/db/generated/client';
import type { IssueFormat } from '@/lib/formats/issue-file/issue-format';
import { BUILT_IN_LAYOUTS } from '@/lib/formats/issue-file/layouts';
import { mappingSchema } from '@/lib/formats/issue-file/mapping';
import type { MappingChoice } from './find-mapping';
import { usableBy } from './mapping-view';

export interface NamedMapping {
  choice: MappingChoice;
  name: string;
  mapping: IssueFormat;
}

/** Every way in which a client's file can be read: its saved mappings, newest first, then the built-in layouts. */
export async function mappingChoices(clientId: string): Promise<NamedMapping[]> {
  const saved = await db().mapping.findMany({ where: usableBy(clientId), orderBy: { id: 'desc' } });
  return [
    ...saved.map(({ id, name, definition }) => ({
      choice: { mappingId: id },
      name,
      mapping: mappingSchema.parse(definition),
    })),
    ...BUILT_IN_LAYOUTS.map(({ id, name, mapping }) => ({ choice: { layout: id }, name, mapping })),
  ];
}

/**
 * What the next file on the page most likely needs: what the last accepted one was read with, or else the choice at
 * onboarding. Files from the page count first, because one that a machine sends is often in another format.
 */
export async function lastUsedMapping(clientId: string): Promise<MappingChoice | undefined> {
  const select = { layoutId: true, mappingId: true };
  const lastFile = (channel?: Channel): Promise<Pick<IssueFile, keyof typeof select> | null> =>
    db().issueFile.findFirst({
      where: { clientId, channel, status: { not: 'rejected' } },
      orderBy: [{ receivedAt: 'desc' }, { id: 'desc' }],
      select,
    });
  const { layoutId, mappingId } =
    (await lastFile('web')) ??
    (await lastFile()) ??
    (await db().client.findUniqueOrThrow({ where: { id: clientId }, select }));
  if (mappingId !== null) return { mappingId };
  return layoutId === null ? undefined : { layout: layoutId };
}
