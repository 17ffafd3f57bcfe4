import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';

/** Shows a form of settings to someone who may read them and not change them. */
export function ReadOnlyUnless({
  editable,
  children,
}: {
  editable: boolean;
  children: ReactNode;
}): ReactNode {
  if (editable) return children;
  return (
    <>
      <Notice>Only a bank admin can change these settings.</Notice>
      <fieldset disabled className="flex min-w-0 flex-col gap-5 [&_button]:hidden">
        {children}
      </fieldset>
    </>
  );
}
