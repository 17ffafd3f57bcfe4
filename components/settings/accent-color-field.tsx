'use client';

import { type ReactNode, useState } from 'react';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';

/** `--brand` in the style sheet. */
const PRODUCT_COLOR = '#23449b';

export function AccentColorField({ initial }: { initial: string | null }): ReactNode {
  const [color, setColor] = useState(initial ?? '');
  return (
    <Field
      name="accentColor"
      label="Accent color"
      optional
      hint="A pale color is darkened, so that text stays readable."
    >
      <div className="flex gap-2">
        <Input
          value={color}
          placeholder={PRODUCT_COLOR}
          autoComplete="off"
          spellCheck={false}
          onChange={({ target }) => setColor(target.value)}
        />
        <input
          type="color"
          aria-label="Pick from a palette"
          value={/^#[\da-f]{6}$/i.test(color) ? color : PRODUCT_COLOR}
          onChange={({ target }) => setColor(target.value)}
          className="h-auto w-12 shrink-0 rounded-md border border-control bg-surface p-1 enabled:cursor-pointer"
        />
      </div>
    </Field>
  );
}
