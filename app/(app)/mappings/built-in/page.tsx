import type { Metadata } from 'next';
import { LayoutTable } from '@/components/mappings/layout-table';
import { MappingsHeader } from '@/components/mappings/mappings-header';
import { NoMatch } from '@/components/page/no-match';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { maySomewhere } from '@/lib/access/authorize';
import { listLayouts } from '@/lib/mappings/list-layouts';

export const metadata: Metadata = { title: 'Built-in layouts' };

export default signedInPage(({ actor, search }) => {
  const mayAdd = maySomewhere(actor, 'keep_mappings');
  const layouts = listLayouts().filter(
    ({ name, definition: { fileType } }) =>
      name.toLowerCase().includes(search.search?.trim().toLowerCase() ?? '') &&
      fileType === (search.fileType ?? fileType),
  );
  return (
    <>
      <MappingsHeader builtIn mayAdd={mayAdd} />
      <Card flush>
        <LayoutTable
          data={layouts}
          count={layouts.length}
          mayAdd={mayAdd}
          empty={<NoMatch noun="layouts" filters={{ narrowed: true }} resetHref="/mappings/built-in" />}
        />
      </Card>
    </>
  );
});
