'use client';

import { createContext, use } from 'react';
import { invariant } from '@/lib/core/errors';
import type { MappingPreview } from '@/lib/drafts/preview-mapping';
import type { SampleColumn } from './sample-columns';
import type { WorkingMapping } from './working-mapping';

/** What every part of the wizard works on. */
export interface Editor {
  mapping: WorkingMapping;
  change: (changes: Partial<WorkingMapping>) => void;
  /** The first error at a path of the mapping, or beneath it. */
  errorAt: (path: string) => string | undefined;
  preview: MappingPreview | null;
  columns: readonly SampleColumn[];
}

export const EditorContext = createContext<Editor | null>(null);

export function useEditor(): Editor {
  const editor = use(EditorContext);
  invariant(editor, 'a part of the wizard is inside the wizard');
  return editor;
}
