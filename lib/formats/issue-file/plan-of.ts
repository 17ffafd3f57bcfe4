import type { TablePlan } from '@/lib/formats/table/plan';
import { locationsOf } from './mapping-rules';
import { fileTotalsOf, type Mapping } from './mapping-shape';

export function planOf(mapping: Mapping): TablePlan {
  const { serial, amount, issueDate, postedDate } = mapping.fields;
  const date = issueDate ?? postedDate;
  return {
    structure: mapping,
    locations: locationsOf(mapping).map(({ at }) => at),
    keyLocations: date ? [serial, amount, date] : [serial, amount],
    totalsRow: fileTotalsOf(mapping),
  };
}
