import type { ReactNode } from 'react';
import { AppShell } from '@/components/shell/app-shell';
import { openApiDocument } from '@/lib/api/openapi/document';
import { listSections } from '@/lib/api/reference/list-sections';
import { findBank } from '@/lib/bank/get-bank';

const START = [
  { href: '/', label: 'Back to Positive Pay', icon: null },
  { href: '/api-reference', label: 'Overview and search', icon: null },
];

/** Like `openapi.json`, the reference needs no sign-in. */
export default async function ReferenceLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const tags = listSections(openApiDocument()).map(({ slug, name }) => ({
    href: `/api-reference/${slug}`,
    label: name,
    icon: null,
  }));
  return (
    <AppShell
      bankName={(await findBank())?.name}
      sections={[{ items: START }, { label: 'API reference', items: tags }]}
    >
      {children}
    </AppShell>
  );
}
