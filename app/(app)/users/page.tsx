import type { Metadata } from 'next';
import { FilterBar } from '@/components/data-table/filter-bar';
import { hrefWith } from '@/components/page/href-with';
import { NoMatch } from '@/components/page/no-match';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Options } from '@/components/ui/options';
import { PageHeader } from '@/components/ui/page-header';
import { Select } from '@/components/ui/select';
import { InviteUserButton } from '@/components/users/invite-user-dialog';
import { roleLabels } from '@/components/users/role-field';
import { placementFor, SideFilter } from '@/components/users/side-choices';
import { UserTable } from '@/components/users/user-table';
import { requireDuty } from '@/lib/access/authorize';
import { listUsers, tallyUsers, userFilterSchema } from '@/lib/users/list-users';
import { rolesInView } from '@/lib/users/sides';
import { USER_STATUS_LABELS } from '@/lib/users/vocabulary';

export const metadata: Metadata = { title: 'Users' };

export default signedInPage(async ({ actor, search }) => {
  requireDuty(actor, 'view_client_access');
  const { clientId } = search;
  const filters = readFilters(userFilterSchema, search);
  const [list, placement] = await Promise.all([
    loadList(actor, filters, listUsers, tallyUsers),
    placementFor(actor, clientId),
  ]);
  const empty = filters.narrowed ? (
    <NoMatch noun="users" filters={filters} resetHref="/users" />
  ) : (
    <EmptyState kind="nothing-yet" title="No users yet">
      Add a client, then invite its first admin.
    </EmptyState>
  );

  return (
    <>
      <PageHeader
        title="Users"
        description="Who can sign in, and what each may do."
        actions={
          <>
            <ButtonLink href={hrefWith('/users/review', {}, { clientId })}>Access review</ButtonLink>
            {placement && <InviteUserButton {...placement} />}
          </>
        }
      />
      <FilterBar errors={filters.errors}>
        <SideFilter actor={actor} listed={clientId} />
        <Field name="search" label="Name or email address" className="col-span-2">
          <Input />
        </Field>
        <Field name="role" label="Role">
          <Select>
            <Options labels={roleLabels(rolesInView(actor))} blank="Any" />
          </Select>
        </Field>
        <Field name="status" label="Status">
          <Select>
            <Options labels={USER_STATUS_LABELS} blank="Any" />
          </Select>
        </Field>
      </FilterBar>
      <Card flush>
        <UserTable {...list} empty={empty} />
      </Card>
    </>
  );
});
