import type { Condition, Location } from '@/lib/formats/table/structure';
import type { FieldName, Mapping } from './mapping-shape';

export type Holds = Mapping['holds'];

const COMMON_FIELDS: readonly FieldName[] = ['account', 'serial', 'amount', 'payee', 'payeeLine2'];
const PAID_ITEM_FIELDS: readonly FieldName[] = ['postedDate', 'reference'];

/** What a field becomes in a mapping of the other kind. */
const COUNTERPARTS: Partial<Record<FieldName, FieldName>> = {
  issueDate: 'postedDate',
  notes: 'reference',
  postedDate: 'issueDate',
  reference: 'notes',
};

export function hasField(holds: Holds, name: FieldName): boolean {
  return COMMON_FIELDS.includes(name) || PAID_ITEM_FIELDS.includes(name) === (holds === 'paid_items');
}

/** A mapping, or one that is still being edited. */
export interface MappingLike extends Pick<
  Mapping,
  'holds' | 'negativeAmounts' | 'defaultType' | 'typeCodes' | 'actionCodes'
> {
  fields: Partial<Record<FieldName, Location>>;
  detailWhen: Condition[];
  voidWhen: Condition[];
}

/** Paid items have no types, so a type field goes on choosing the rows that are checks. */
function selectChecks({ fields, typeCodes }: MappingLike): Condition[] {
  const values = [...(typeCodes.issue ?? []), ...(typeCodes.cleared ?? [])];
  return fields.type && values.length > 0 ? [{ at: fields.type, test: 'equals', values }] : [];
}

/**
 * Makes a mapping of one kind into the other. The date and the notes carry over, and what has no meaning is
 * dropped. The result may still lack something, such as an account, which the schema will then ask for.
 */
export function withHolds<Given extends MappingLike>(mapping: Given, holds: Holds): Given {
  if (mapping.holds === holds) return mapping;
  const places = (Object.entries(mapping.fields) as [FieldName, Location][])
    .map(([name, at]) => [COUNTERPARTS[name] ?? name, at] as const)
    .filter(([name]) => hasField(holds, name));
  return {
    ...mapping,
    holds,
    fields: Object.fromEntries(places),
    negativeAmounts: mapping.negativeAmounts === 'void' ? 'reject' : mapping.negativeAmounts,
    defaultType: 'issue',
    typeCodes: {},
    actionCodes: {},
    detailWhen: [...mapping.detailWhen, ...selectChecks(mapping)],
    voidWhen: [],
  };
}
