import { BUILT_IN_LAYOUTS } from '@/lib/formats/issue-file/layouts';
import type { ByteSource } from '@/lib/formats/source';
import type { Detection, DetectionHints } from './detection';
import { findFittingMapping } from './find-fitting-mapping';

/** Proposes a mapping from the file alone. Only a failure of the source throws. */
export async function detectMapping(source: ByteSource, hints: DetectionHints): Promise<Detection> {
  const layout = await findFittingMapping(source, BUILT_IN_LAYOUTS, hints);
  const text = layout ? `Is this file in the ${layout.name} layout?` : 'Which layout is this file in?';
  return {
    mapping: layout?.mapping ?? null,
    layoutId: layout?.id ?? null,
    confident: false,
    questions: [{ id: 'layout', text, choices: [] }],
  };
}
