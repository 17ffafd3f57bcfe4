import { LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';

export interface UserBlockProps {
  user: { name: string; subtitle: string };
  signOut: () => Promise<void>;
}

export function UserBlock({ user, signOut }: UserBlockProps): ReactNode {
  return (
    <div className="flex items-center gap-2 border-t py-3 pr-3 pl-5.5">
      <div className="min-w-0 grow">
        <p className="truncate text-sm font-medium">{user.name}</p>
        <p className="line-clamp-2 text-xs text-muted">{user.subtitle}</p>
      </div>
      <form action={signOut}>
        <Button type="submit" variant="ghost" icon={<LogOut />} aria-label="Sign out" title="Sign out" />
      </form>
    </div>
  );
}
