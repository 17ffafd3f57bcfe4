import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { ShapeTable } from '@/components/api-reference/field-table';
import { Prose } from '@/components/api-reference/prose';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { openApiDocument } from '@/lib/api/openapi/document';
import { type Shape, shapeOf } from '@/lib/api/reference/shape';

interface ObjectProps {
  params: Promise<{ id: string }>;
}

async function objectOf({ params }: ObjectProps): Promise<{ name: string; shape: Shape }> {
  const { id } = await params;
  const [name, schema] =
    Object.entries(openApiDocument().components?.schemas ?? {}).find(([key]) => key === id) ?? notFound();
  return { name, shape: shapeOf(schema) };
}

export async function generateMetadata(props: ObjectProps): Promise<Metadata> {
  return { title: `${(await objectOf(props)).name} · API reference` };
}

export default async function ObjectPage(props: ObjectProps): Promise<ReactNode> {
  const { name, shape } = await objectOf(props);
  return (
    <>
      <PageHeader
        title={name}
        description={shape.description && <Prose text={shape.description} />}
        back={{ href: '/api-reference', label: 'API reference' }}
      />
      <Card>
        <ShapeTable {...shape} />
      </Card>
    </>
  );
}
