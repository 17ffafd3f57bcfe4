import { Plus } from 'lucide-react';
import type { Metadata } from 'next';
import { AccountFilter } from '@/components/accounts/account-filter';
import { CheckTable } from '@/components/checks/check-table';
import { FilterBar } from '@/components/data-table/filter-bar';
import { Range } from '@/components/data-table/range';
import { NoFilesYet } from '@/components/issue-files/no-files-yet';
import { dollarsSchema } from '@/components/page/dollars-schema';
import { NoMatch } from '@/components/page/no-match';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { HistoryNote } from '@/components/retention/history-note';
import { ButtonLink } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Options } from '@/components/ui/options';
import { PageHeader } from '@/components/ui/page-header';
import { Select } from '@/components/ui/select';
import { may, maySomewhere } from '@/lib/access/authorize';
import { CHECK_STATUS_LABELS } from '@/lib/checks/check-status';
import { checkSearchSchema, searchChecks } from '@/lib/checks/search-checks';

export const metadata: Metadata = { title: 'Check search' };

const typedSearchSchema = checkSearchSchema
  .extend({ amountFrom: dollarsSchema.optional(), amountTo: dollarsSchema.optional() })
  .transform(({ amountFrom, amountTo, ...search }) => ({
    ...search,
    amountCentsFrom: amountFrom,
    amountCentsTo: amountTo,
  }));

export default signedInPage(async ({ actor, search }) => {
  const filters = readFilters(typedSearchSchema, search);
  const list = await loadList(actor, filters, searchChecks);
  const voidable = list.data.filter(
    ({ status, accountId }) => status === 'issued' && may(actor, 'void', accountId),
  );
  const empty = filters.narrowed ? (
    <NoMatch noun="checks" filters={filters} resetHref="/checks" />
  ) : (
    <NoFilesYet actor={actor} title="No checks yet" />
  );

  return (
    <>
      <PageHeader
        title="Check search"
        description="Every check that was issued or presented."
        actions={
          maySomewhere(actor, 'add') && (
            <ButtonLink href="/checks/add" icon={<Plus />}>
              Add by hand
            </ButtonLink>
          )
        }
      />
      <FilterBar
        errors={filters.errors}
        more={
          <>
            <Range label="Issued" kind="date" from="issuedFrom" to="issuedTo" />
            <Range label="Paid" kind="date" from="paidFrom" to="paidTo" />
          </>
        }
      >
        <AccountFilter actor={actor} />
        <Range label="Check number" kind="number" from="serialFrom" to="serialTo" />
        <Range label="Amount" kind="money" from="amountFrom" to="amountTo" />
        <Field name="payee" label="Payee" className="col-span-2">
          <Input />
        </Field>
        <Field name="status" label="Status" className="col-span-2">
          <Select>
            <Options labels={CHECK_STATUS_LABELS} blank="Any status" />
          </Select>
        </Field>
      </FilterBar>
      <CheckTable
        {...list}
        search={filters.filter ?? {}}
        empty={empty}
        voidableIds={maySomewhere(actor, 'void') ? voidable.map(({ id }) => id) : null}
      />
      <HistoryNote actor={actor} kind="checks" />
    </>
  );
});
