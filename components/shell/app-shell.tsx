import type { ReactNode } from 'react';
import { Brand } from './brand';
import { Drawer } from './drawer';
import { Navigation, type NavigationSection } from './navigation';
import { UserBlock, type UserBlockProps } from './user-block';

/** A page that needs no sign-in has no user. */
interface AppShellProps extends Partial<UserBlockProps> {
  bankName?: string;
  sections: readonly NavigationSection[];
  banner?: ReactNode;
  children: ReactNode;
}

export function AppShell({ bankName, user, sections, signOut, banner, children }: AppShellProps): ReactNode {
  const sidebar = (
    <>
      <div className="p-4 max-lg:pr-14">
        <Brand bankName={bankName} />
      </div>
      <Navigation sections={sections} />
      {user && signOut && <UserBlock user={user} signOut={signOut} />}
    </>
  );

  return (
    <div className="relative min-h-dvh lg:pl-60 print:pl-0">
      <a
        href="#content"
        className="fixed top-3 left-3 z-50 rounded-md bg-accent px-3.5 py-2 font-medium text-on-accent not-focus:-translate-y-20 print:hidden"
      >
        Skip to content
      </a>
      <header className="absolute inset-y-0 left-0 w-60 border-r bg-surface max-lg:hidden print:hidden">
        <div className="sticky top-0 flex h-dvh flex-col">{sidebar}</div>
      </header>
      <header className="sticky top-0 z-30 flex h-14 items-center gap-2 border-b bg-surface px-2 lg:hidden print:hidden">
        <Drawer>{sidebar}</Drawer>
        <Brand bankName={bankName} />
      </header>
      {banner && <aside aria-label="Announcements">{banner}</aside>}
      <main
        id="content"
        tabIndex={-1}
        className="group/page mx-auto flex max-w-7xl flex-col gap-5 px-4 pt-5 pb-16 outline-none sm:px-6 lg:px-8 lg:pt-8 print:max-w-none print:p-0"
      >
        {children}
      </main>
    </div>
  );
}
