import { type Mapping, type MappingInput, mappingSchema } from '@/lib/formats/issue-file/mapping';

export interface Layout {
  id: string;
  name: string;
  description: string;
  mapping: Mapping;
}

/** A built-in layout passes the same schema as a mapping that a client makes. */
export function defineLayout(layout: Omit<Layout, 'mapping'> & { mapping: MappingInput }): Layout {
  return { ...layout, mapping: mappingSchema.parse(layout.mapping) };
}
