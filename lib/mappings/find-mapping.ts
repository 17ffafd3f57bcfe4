import { invalid, notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import type { IssueFormat } from '@/lib/formats/issue-file/issue-format';
import { findLayout } from '@/lib/formats/issue-file/layouts';
import { mappingSchema } from '@/lib/formats/issue-file/mapping';
import { usableBy } from './mapping-view';

export interface MappingChoice {
  layout?: string;
  mappingId?: string;
}

/** A mapping as it is now, in the form in which a file keeps it. */
export interface ChosenMapping {
  layoutId: string | null;
  mappingId: string | null;
  mappingName: string;
  mappingVersion: number | null;
  mappingDefinition: IssueFormat;
}

/** A built-in layout, one of the client's own mappings, or one that the bank has assigned to it. */
export async function findMapping(
  clientId: string,
  { layout, mappingId }: MappingChoice,
): Promise<ChosenMapping> {
  if (layout !== undefined && mappingId === undefined) {
    const builtIn = findLayout(layout);
    if (!builtIn) throw invalid('layout', 'There is no such built-in layout.');
    const { id, name, mapping } = builtIn;
    return {
      layoutId: id,
      mappingId: null,
      mappingName: name,
      mappingVersion: null,
      mappingDefinition: mapping,
    };
  }
  if (layout !== undefined || mappingId === undefined) {
    throw invalid('layout', 'Say how to read the file: give either a layout or a mappingId.');
  }
  const saved = await db().mapping.findFirst({
    where: { id: asUuid(mappingId), ...usableBy(clientId) },
  });
  if (!saved) throw notFound('mapping');
  return {
    layoutId: null,
    mappingId: saved.id,
    mappingName: saved.name,
    mappingVersion: saved.version,
    mappingDefinition: mappingSchema.parse(saved.definition),
  };
}
