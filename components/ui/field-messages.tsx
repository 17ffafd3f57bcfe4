import { clsx } from 'clsx';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

interface FieldMessagesProps {
  controlId: string;
  hint?: ReactNode;
  error?: string;
}

export function describedBy({ controlId, hint, error }: FieldMessagesProps): string | undefined {
  return clsx(error && `${controlId}-error`, hint ? `${controlId}-hint` : null) || undefined;
}

export function FieldMessages({ controlId, hint, error }: FieldMessagesProps): ReactNode {
  return (
    <>
      {error && (
        <p id={`${controlId}-error`} role="alert" className="mt-1.5 flex gap-1.5 text-sm text-danger">
          <CircleAlert className="mt-0.75 size-3.5" />
          {error}
        </p>
      )}
      {hint && (
        <p id={`${controlId}-hint`} className="mt-1.5 text-sm text-muted">
          {hint}
        </p>
      )}
    </>
  );
}
