'use client';

import { type ChangeEvent, type ReactNode, useState } from 'react';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { LOGO_RULE } from '@/lib/bank/logo-rule';
import { LIMITS } from '@/lib/core/limits';

export function LogoField(): ReactNode {
  const [error, setError] = useState<string>();

  // A form that carried a very large file would be cut off before the server could say why.
  function refuseIfLarge({ target }: ChangeEvent<HTMLInputElement>): void {
    const tooLarge = (target.files?.[0]?.size ?? 0) > LIMITS.logoBytes;
    setError(tooLarge ? 'This file is too large.' : undefined);
    if (tooLarge) target.value = '';
  }

  return (
    <Field name="logo" label="Logo" optional hint={LOGO_RULE} error={error}>
      <Input
        type="file"
        accept="image/png,image/jpeg"
        onChange={refuseIfLarge}
        className="py-1.5 file:mr-2 file:font-medium file:text-accent"
      />
    </Field>
  );
}
