import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { FilterBar } from '@/components/data-table/filter-bar';
import { ButtonLink } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Options } from '@/components/ui/options';
import { PageHeader } from '@/components/ui/page-header';
import { Select } from '@/components/ui/select';
import { Tabs } from '@/components/ui/tabs';
import type { FieldErrors } from '@/lib/core/errors';
import { ImportButton } from './import-button';
import { FILE_TYPE_LABELS, LAYOUT_TYPE_LABELS } from './labels';

export function MappingsHeader({
  builtIn,
  mayAdd,
  errors,
}: {
  builtIn: boolean;
  mayAdd: boolean;
  errors?: FieldErrors;
}): ReactNode {
  return (
    <>
      <PageHeader
        title="File mappings"
        description="A mapping says how to read a file, so that it can be sent just as it is."
        actions={
          mayAdd && (
            <>
              <ImportButton />
              <ButtonLink href="/mappings/new" variant="primary" icon={<Plus />}>
                Add a mapping
              </ButtonLink>
            </>
          )
        }
      />
      <Tabs
        label="Mappings"
        tabs={[
          { href: '/mappings', label: 'Saved', current: !builtIn },
          { href: '/mappings/built-in', label: 'Built in', current: builtIn },
        ]}
      />
      <FilterBar errors={errors}>
        <Field name="search" label="Name" className="col-span-2">
          <Input />
        </Field>
        <Field name="fileType" label="Type" className="col-span-2">
          <Select>
            <Options labels={builtIn ? LAYOUT_TYPE_LABELS : FILE_TYPE_LABELS} blank="Any type" />
          </Select>
        </Field>
      </FilterBar>
    </>
  );
}
