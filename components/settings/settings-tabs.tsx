'use client';

import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Tabs } from '@/components/ui/tabs';

const TABS = [
  { href: '/settings', label: 'Bank' },
  { href: '/settings/files', label: 'Files' },
  { href: '/settings/sign-in', label: 'Sign-in' },
  { href: '/settings/retention', label: 'Retention' },
  { href: '/settings/webhooks', label: 'Webhooks' },
];

export function SettingsTabs(): ReactNode {
  const pathname = usePathname();
  return <Tabs label="Settings" tabs={TABS.map((tab) => ({ ...tab, current: tab.href === pathname }))} />;
}
