import { findContradictions } from './mapping-rules';
import { type Mapping, mappingShape } from './mapping-shape';

export type { FieldName, Mapping, MappingInput } from './mapping-shape';

/** Checks a mapping and fills in its defaults. The browser loads this too, so it needs nothing from Node. */
export const mappingSchema = mappingShape.superRefine((mapping, context) => {
  for (const { path, message } of findContradictions(mapping)) {
    context.addIssue({ code: 'custom', path, message });
  }
});

export interface UploadNeeds {
  account: boolean;
  issueDate: boolean;
  totals: boolean;
}

/** What the file does not say, and so must be asked when it is uploaded. */
export function uploadNeeds(format: Mapping | { fileType: 'x12' }): UploadNeeds {
  if (format.fileType === 'x12' || format.holds === 'paid_items')
    return { account: false, issueDate: false, totals: false };
  const { fields, defaultType, totals } = format;
  return {
    account: !fields.account && !fields.accountCode,
    issueDate: !fields.issueDate && (defaultType === 'issue' || defaultType === 'cleared'),
    totals: totals.source === 'upload',
  };
}
