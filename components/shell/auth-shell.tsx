import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Brand } from './brand';

interface AuthShellProps {
  /** Left out where the bank is not known: before set-up, or when the database is down. */
  bankName?: string;
  title: string;
  description?: ReactNode;
  footer?: ReactNode;
  /** For a form of two columns. */
  wide?: boolean;
  children: ReactNode;
}

/** The frame of a page that is shown without the navigation. */
export function AuthShell({
  bankName,
  title,
  description,
  footer,
  wide = false,
  children,
}: AuthShellProps): ReactNode {
  return (
    <main
      className={clsx(
        'mx-auto flex min-h-dvh flex-col justify-center gap-6 px-4 pt-10 pb-24',
        wide ? 'max-w-2xl' : 'max-w-md',
      )}
    >
      <div className="flex justify-center">
        <Brand bankName={bankName} />
      </div>
      <div className="rounded-xl border bg-surface p-6 shadow-control sm:p-8">
        <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
        {description && <p className="mt-1 text-pretty text-muted">{description}</p>}
        <div className="mt-6">{children}</div>
      </div>
      {footer && <div className="text-center text-sm text-muted">{footer}</div>}
    </main>
  );
}
