import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { RouteCard } from '@/components/api-reference/route-card';
import { RouteList } from '@/components/api-reference/route-list';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { openApiDocument } from '@/lib/api/openapi/document';
import { listSections, type Section } from '@/lib/api/reference/list-sections';
import { readEntry } from '@/lib/api/reference/read-entry';

interface SectionProps {
  params: Promise<{ id: string }>;
}

async function sectionOf({ params }: SectionProps): Promise<Section> {
  const { id } = await params;
  return listSections(openApiDocument()).find(({ slug }) => slug === id) ?? notFound();
}

export async function generateMetadata(props: SectionProps): Promise<Metadata> {
  return { title: `${(await sectionOf(props)).name} · API reference` };
}

export default async function SectionPage(props: SectionProps): Promise<ReactNode> {
  const section = await sectionOf(props);
  return (
    <>
      <PageHeader
        title={section.name}
        description={section.description}
        back={{ href: '/api-reference', label: 'API reference' }}
      />
      <Card flush>
        <RouteList {...section} />
      </Card>
      {section.routes.map((route) => (
        <RouteCard key={route.id} route={route} entry={readEntry(openApiDocument(), route)} />
      ))}
    </>
  );
}
