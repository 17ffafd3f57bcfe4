import { LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Link } from '@/components/ui/link';

export interface UserBlockProps {
  user: { name: string; subtitle: string };
  signOut: () => Promise<void>;
}

export function UserBlock({ user, signOut }: UserBlockProps): ReactNode {
  return (
    <div className="flex items-center gap-2 border-t px-3 py-2">
      <Link
        href="/profile"
        title="Your sign-in"
        className="min-w-0 grow rounded-md px-2.5 py-1 hover:bg-ink/5"
      >
        <span className="sr-only">Your sign-in: </span>
        <p className="truncate text-sm font-medium">{user.name}</p>
        <p className="line-clamp-2 text-xs text-muted">{user.subtitle}</p>
      </Link>
      <form action={signOut}>
        <Button type="submit" variant="ghost" icon={<LogOut />} aria-label="Sign out" title="Sign out" />
      </form>
    </div>
  );
}
