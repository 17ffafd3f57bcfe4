import type { IssueFormat } from '@/lib/formats/issue-file/issue-format';
import { type Mapping, type MappingInput, mappingSchema } from '@/lib/formats/issue-file/mapping';
import type { Constant } from '@/lib/formats/issue-file/write-issue-file';

export interface Layout<Format extends IssueFormat = Mapping> {
  id: string;
  name: string;
  description: string;
  mapping: Format;
  /** What the bank's guide puts in places that are not read, so that a sample looks like the real thing. */
  constants?: Constant[];
}

/** A built-in layout passes the same schema as a mapping that a client makes. */
export function defineLayout(layout: Omit<Layout, 'mapping'> & { mapping: MappingInput }): Layout {
  return { ...layout, mapping: mappingSchema.parse(layout.mapping) };
}
