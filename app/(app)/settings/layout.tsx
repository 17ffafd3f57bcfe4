import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { SettingsTabs } from '@/components/settings/settings-tabs';
import { PageHeader } from '@/components/ui/page-header';
import { hasDuty } from '@/lib/access/authorize';
import { requireActor } from '@/lib/auth/session';

export default async function SettingsLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  if (!hasDuty(await requireActor(), 'view_bank')) notFound();
  return (
    <div className="flex max-w-3xl flex-col gap-5">
      <PageHeader title="Settings" description="These hold for the whole bank." />
      <SettingsTabs />
      {children}
    </div>
  );
}
