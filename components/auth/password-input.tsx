'use client';

import { Eye, EyeOff } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Input } from '@/components/ui/input';

export function PasswordInput({
  autoComplete,
}: {
  autoComplete: 'current-password' | 'new-password';
}): ReactNode {
  const [shown, setShown] = useState(false);
  return (
    <div className="relative flex items-center">
      <Input
        type={shown ? 'text' : 'password'}
        autoComplete={autoComplete}
        spellCheck={false}
        className="pr-10"
      />
      <Button
        variant="ghost"
        size="sm"
        icon={shown ? <EyeOff /> : <Eye />}
        aria-label="Show what is typed"
        aria-pressed={shown}
        className="absolute right-1"
        onClick={() => setShown(!shown)}
      />
    </div>
  );
}
