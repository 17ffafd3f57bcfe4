import type { Metadata } from 'next';
import { z } from 'zod';
import { AccountOptions } from '@/components/accounts/account-options';
import { VoidConfirmation } from '@/components/checks/void-confirmation';
import { FilterBar } from '@/components/data-table/filter-bar';
import { dollarsSchema } from '@/components/page/dollars-schema';
import { readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { HistoryNote } from '@/components/retention/history-note';
import { Card } from '@/components/ui/card';
import { DateInput } from '@/components/ui/date-input';
import { EmptyState } from '@/components/ui/empty-state';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { MoneyInput } from '@/components/ui/money-input';
import { PageHeader } from '@/components/ui/page-header';
import { Select } from '@/components/ui/select';
import { may } from '@/lib/access/authorize';
import { searchChecks } from '@/lib/checks/search-checks';
import { accountChoices } from '@/lib/clients/account-choices';
import { dateSchema, idSchema, serialSchema } from '@/lib/core/inputs';

export const metadata: Metadata = { title: 'Void a check' };

const findSchema = z
  .object({
    accountId: idSchema.optional(),
    serial: serialSchema,
    amount: dollarsSchema.optional(),
    issued: dateSchema.optional(),
  })
  .transform(({ amount, issued, ...search }) => ({
    ...search,
    amountCentsFrom: amount,
    amountCentsTo: amount,
    issuedFrom: issued,
    issuedTo: issued,
  }));

export default signedInPage(async ({ actor, search }) => {
  const accounts = await accountChoices(actor, 'void');
  const { filter, errors, narrowed } = readFilters(findSchema, search);
  const found =
    filter && (await searchChecks(actor, filter)).data.filter((check) => may(actor, 'void', check.accountId));

  return (
    <div className="flex max-w-3xl flex-col gap-5">
      <PageHeader
        title="Void a check"
        description="A void check becomes an exception if it is presented. This places no stop payment at the bank."
      />
      <FilterBar errors={narrowed ? errors : undefined} submitLabel="Find the check">
        <Field name="accountId" label="Account" className="col-span-2">
          <Select>
            <AccountOptions accounts={accounts} blank="All accounts" />
          </Select>
        </Field>
        <Field name="serial" label="Check number" className="col-span-2">
          <Input inputMode="numeric" autoFocus />
        </Field>
        <Field name="amount" label="Amount" optional className="col-span-2">
          <MoneyInput />
        </Field>
        <Field name="issued" label="Issue date" optional className="col-span-2">
          <DateInput />
        </Field>
      </FilterBar>
      {found?.map((check) => (
        <VoidConfirmation key={check.id} check={check} />
      ))}
      {found?.length === 0 && (
        <Card>
          <EmptyState kind="no-match" title="No check matches">
            Only a check that has been issued can be voided. Try its number alone.
          </EmptyState>
        </Card>
      )}
      {found?.length === 0 && <HistoryNote actor={actor} kind="checks" />}
    </div>
  );
});
