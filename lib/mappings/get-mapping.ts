import type { Actor } from '@/lib/access/actor';
import { forbidden, notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { lockName } from '@/lib/db/locks';
import type { Download, DownloadEvent } from '@/lib/files/read-stored-file';
import type { IssueFormat } from '@/lib/formats/issue-file/issue-format';
import { MAPPING_VIEW, type MappingView, toMappingView, visibleMappings } from './mapping-view';

export async function getMapping(actor: Actor, id: string): Promise<MappingView> {
  const where = { ...visibleMappings(actor), id: asUuid(id) };
  const mapping = await db().mapping.findFirst({ where, include: MAPPING_VIEW });
  if (!mapping) throw notFound('mapping');
  return toMappingView(actor, mapping);
}

/** A mapping that the actor may change, held until the transaction ends. */
export async function holdMapping(actor: Actor, id: string): Promise<MappingView> {
  await lockName(`mapping:${asUuid(id)}`);
  const mapping = await getMapping(actor, id);
  if (!mapping.editable) throw forbidden('You are not entitled to change this mapping.');
  return mapping;
}

/** The same JSON that an import, and `inspect --mapping`, take. */
export function mappingDownload(
  name: string,
  definition: IssueFormat,
  about: Omit<DownloadEvent, 'summary'>,
): Download {
  return {
    name: `${name}.json`,
    bytes: [Buffer.from(`${JSON.stringify(definition, null, 2)}\n`)],
    audit: { ...about, summary: `Downloaded the mapping “${name}”` },
  };
}

export async function exportMapping(actor: Actor, id: string): Promise<Download> {
  const mapping = await getMapping(actor, id);
  return mappingDownload(mapping.name, mapping.definition, {
    action: 'mapping.downloaded',
    subjectId: mapping.id,
    clientId: mapping.clientId ?? actor.clientId,
  });
}
