import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Basics } from '@/components/api-reference/basics';
import { RouteList } from '@/components/api-reference/route-list';
import { FilterBar } from '@/components/data-table/filter-bar';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { PageHeader } from '@/components/ui/page-header';
import { TextLink } from '@/components/ui/text-link';
import { API_ROOT, openApiDocument } from '@/lib/api/openapi/document';
import { filterSections, listSections } from '@/lib/api/reference/list-sections';

export const metadata: Metadata = { title: 'API reference' };

interface OverviewProps {
  searchParams: Promise<{ search?: string | string[] }>;
}

export default async function Overview({ searchParams }: OverviewProps): Promise<ReactNode> {
  const search = [(await searchParams).search ?? []].flat().join(' ');
  const document = openApiDocument();
  const sections = filterSections(listSections(document), search);
  return (
    <>
      <PageHeader
        title="API reference"
        description={
          <>
            A program can do all that a page can. These pages are drawn from{' '}
            <TextLink href={`${API_ROOT}/openapi.json`} download="openapi.json">
              openapi.json
            </TextLink>
            , from which you can also generate a client.
          </>
        }
      />
      <FilterBar>
        <Field name="search" label="Find a route, by its path or by what it does" className="col-span-full">
          <Input type="search" />
        </Field>
      </FilterBar>
      {search === '' && <Basics document={document} />}
      {sections.map((section) => (
        <Card key={section.slug} flush title={section.name} description={section.description}>
          <RouteList {...section} />
        </Card>
      ))}
      {sections.length === 0 && (
        <Card>
          <EmptyState kind="no-match" title="No route matches">
            Try fewer words, or part of a path.
          </EmptyState>
        </Card>
      )}
    </>
  );
}
