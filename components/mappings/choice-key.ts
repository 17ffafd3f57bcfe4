import type { MappingChoice } from '@/lib/mappings/find-mapping';

/** One string for either kind of mapping, for a `Select` or a URL. */
export function choiceKey({ layout, mappingId }: MappingChoice): string | undefined {
  return layout ?? mappingId;
}
