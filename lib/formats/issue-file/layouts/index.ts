import type { IssueFormat } from '@/lib/formats/issue-file/issue-format';
import { EXACT_LAYOUTS } from './exact';
import { HUNTINGTON_LAYOUTS } from './huntington';
import { IBERIA_LAYOUTS } from './iberia';
import { KEYBANK_LAYOUTS } from './keybank';
import type { Layout } from './layout';
import { MICASH_LAYOUTS } from './micash';
import { MVB_LAYOUTS } from './mvb';
import { STANDARD_LAYOUT } from './standard';
import { VOID_CODE_LAYOUTS } from './void-code';
import { X12_LAYOUT } from './x12';

export { type Layout, STANDARD_LAYOUT, X12_LAYOUT };

/** Those that are mappings, which can be copied and edited. */
export const TABLE_LAYOUTS: readonly Layout[] = [
  STANDARD_LAYOUT,
  ...IBERIA_LAYOUTS,
  ...VOID_CODE_LAYOUTS,
  ...EXACT_LAYOUTS,
  ...HUNTINGTON_LAYOUTS,
  ...MICASH_LAYOUTS,
  ...MVB_LAYOUTS,
  ...KEYBANK_LAYOUTS,
];

export const BUILT_IN_LAYOUTS: readonly Layout<IssueFormat>[] = [...TABLE_LAYOUTS, X12_LAYOUT];

export function findLayout(id: string): Layout<IssueFormat> | undefined {
  return BUILT_IN_LAYOUTS.find((layout) => layout.id === id);
}
