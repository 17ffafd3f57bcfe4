import type { FieldName, Mapping } from '@/lib/formats/issue-file/mapping';
import type { Condition, Location } from '@/lib/formats/table/structure';

type ValueOption =
  | 'amountFormat'
  | 'dateOrder'
  | 'negativeAmounts'
  | 'defaultType'
  | 'typeCodes'
  | 'unknownTypes'
  | 'actionCodes'
  | 'hasHeader'
  | 'skipFirstRows'
  | 'skipLastRows';

/** Part of a mapping. Its fields are added to the others, and one set to undefined is taken away. */
export interface Patch extends Partial<Pick<Mapping, ValueOption>> {
  fields?: Partial<Record<FieldName, Location | undefined>>;
  voidWhen?: Condition[];
  skipWhen?: Condition[];
  detailWhen?: Condition[];
  columnCount?: number;
  recordLengths?: number[];
  totals?: {
    source: 'header' | 'trailer';
    when: Condition[];
    count?: Location;
    amount?: Location;
    includeVoids: boolean;
    amountFormat: Mapping['amountFormat'] | null;
  };
}

/** A question whose choices are not yet tied to the mapping that will be proposed. */
export interface Doubt {
  id: string;
  text: string;
  /** The label of the reading proposed. */
  proposed?: string;
  others?: { label: string; patch: Patch }[];
}

/** What one step of detection concludes, and what it cannot settle. */
export interface Finding {
  patch: Patch;
  doubts: Doubt[];
}

export function combine(...findings: Partial<Finding>[]): Finding {
  const whole: Finding = { patch: {}, doubts: [] };
  for (const { patch = {}, doubts = [] } of findings) {
    whole.patch = { ...whole.patch, ...patch, fields: { ...whole.patch.fields, ...patch.fields } };
    whole.doubts.push(...doubts);
  }
  return whole;
}
