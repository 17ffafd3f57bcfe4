'use client';

import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { useToast } from '@/components/ui/toaster';

export function Secret({ label, value }: { label: string; value: string }): ReactNode {
  const toast = useToast();

  // A browser offers no clipboard to a page that is served over plain HTTP.
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      toast('Copied.');
    } catch {
      toast('Your browser would not copy it. Select the text, and copy it yourself.');
    }
  }

  return (
    <div className="flex items-end gap-2">
      <Field label={label} className="grow">
        <Input readOnly value={value} onFocus={({ target }) => target.select()} />
      </Field>
      <Button icon={<Copy />} onClick={() => void copy()}>
        Copy
      </Button>
    </div>
  );
}
