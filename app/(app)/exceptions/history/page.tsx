import type { Metadata } from 'next';
import { AccountFilter } from '@/components/accounts/account-filter';
import { FilterBar } from '@/components/data-table/filter-bar';
import { Range } from '@/components/data-table/range';
import { HistoryTable } from '@/components/exceptions/history-table';
import { NoMatch } from '@/components/page/no-match';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { HistoryNote } from '@/components/retention/history-note';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Options } from '@/components/ui/options';
import { PageHeader } from '@/components/ui/page-header';
import { Select } from '@/components/ui/select';
import { exceptionFilterSchema, listExceptions, tallyExceptions } from '@/lib/exceptions/list-exceptions';
import { REASON_LABELS } from '@/lib/exceptions/vocabulary';

export const metadata: Metadata = { title: 'Exception history' };

export default signedInPage(async ({ actor, search }) => {
  const filters = readFilters(exceptionFilterSchema, search);
  const list = await loadList(actor, filters, listExceptions, tallyExceptions);
  const empty = filters.narrowed ? (
    <NoMatch noun="exceptions" filters={filters} resetHref="/exceptions/history" />
  ) : (
    <EmptyState kind="nothing-yet" title="No exceptions yet">
      An item that does not match your issued checks or ACH rules is kept here, with its outcome.
    </EmptyState>
  );

  return (
    <>
      <PageHeader title="Exception history" description="Every exception, and what became of it." />
      <FilterBar
        errors={filters.errors}
        more={
          <>
            <Range label="Posted" kind="date" from="postedFrom" to="postedTo" />
            <Field name="kind" label="Kind">
              <Select>
                <Options labels={{ check: 'Checks', ach: 'ACH' }} blank="Checks and ACH" />
              </Select>
            </Field>
          </>
        }
      >
        <AccountFilter actor={actor} />
        <Field name="reason" label="Reason" className="col-span-2">
          <Select>
            <Options labels={REASON_LABELS} blank="Any reason" />
          </Select>
        </Field>
        <Field name="decision" label="Decision">
          <Select>
            <Options labels={{ pay: 'Pay', return: 'Return' }} blank="Any" />
          </Select>
        </Field>
        <Field name="serial" label="Check number">
          <Input inputMode="numeric" />
        </Field>
      </FilterBar>
      <Card flush>
        <HistoryTable {...list} empty={empty} />
      </Card>
      <HistoryNote actor={actor} kind="exceptions" />
    </>
  );
});
