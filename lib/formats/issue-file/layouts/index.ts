import { EXACT_LAYOUTS } from './exact';
import { HUNTINGTON_LAYOUTS } from './huntington';
import { IBERIA_LAYOUTS } from './iberia';
import { KEYBANK_LAYOUTS } from './keybank';
import type { Layout } from './layout';
import { MICASH_LAYOUTS } from './micash';
import { MVB_LAYOUTS } from './mvb';
import { STANDARD_LAYOUT } from './standard';
import { VOID_CODE_LAYOUTS } from './void-code';

export { type Layout, STANDARD_LAYOUT };

export const BUILT_IN_LAYOUTS: readonly Layout[] = [
  STANDARD_LAYOUT,
  ...IBERIA_LAYOUTS,
  ...VOID_CODE_LAYOUTS,
  ...EXACT_LAYOUTS,
  ...HUNTINGTON_LAYOUTS,
  ...MICASH_LAYOUTS,
  ...MVB_LAYOUTS,
  ...KEYBANK_LAYOUTS,
];

export function findLayout(id: string): Layout | undefined {
  return BUILT_IN_LAYOUTS.find((layout) => layout.id === id);
}
