import type { ReactNode } from 'react';

/** Takes the colour of the text around it, so that it also reads on a filled button. */
export function Kbd({ children }: { children: ReactNode }): ReactNode {
  return (
    <kbd className="inline-block min-w-5 rounded-sm border border-current/30 px-1 text-center font-sans text-xs/4.5 font-medium">
      {children}
    </kbd>
  );
}
