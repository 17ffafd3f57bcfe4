import { FlaskConical } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Actor } from '@/lib/access/actor';
import { getBank } from '@/lib/bank/get-bank';
import { SandboxClock } from './sandbox-clock';

export async function SandboxBanner(_props: { actor: Actor }): Promise<ReactNode> {
  const { mode } = await getBank();
  if (mode === 'live') return null;

  return (
    <div className="flex min-h-10 items-center gap-2 border-b bg-accent-soft px-4 text-sm sm:px-6 lg:px-8 print:hidden">
      <FlaskConical className="text-accent" />
      <strong className="font-semibold">Sandbox</strong>
      <SandboxClock />
    </div>
  );
}
