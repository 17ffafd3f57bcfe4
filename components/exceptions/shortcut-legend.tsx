'use client';

import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/checkbox';
import { Kbd } from '@/components/ui/kbd';
import { useShortcutsSetting } from '@/components/ui/use-shortcuts';

const KEYS = { J: 'next', K: 'previous', P: 'pay', R: 'return', X: 'select' };

export function ShortcutLegend(): ReactNode {
  const [enabled, setEnabled] = useShortcutsSetting();
  return (
    <div className="flex flex-wrap items-center gap-x-3 text-sm text-muted max-xl:hidden print:hidden">
      {enabled &&
        Object.entries(KEYS).map(([key, action]) => (
          <span key={key}>
            <Kbd>{key}</Kbd> {action}
          </span>
        ))}
      <Checkbox label="Shortcuts" checked={enabled} onChange={({ target }) => setEnabled(target.checked)} />
    </div>
  );
}
