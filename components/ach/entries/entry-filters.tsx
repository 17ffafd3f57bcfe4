import type { ReactNode } from 'react';
import { AccountFilter } from '@/components/accounts/account-filter';
import { FilterBar } from '@/components/data-table/filter-bar';
import { Range } from '@/components/data-table/range';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import type { Actor } from '@/lib/access/actor';
import { hasDuty } from '@/lib/access/authorize';
import { DIRECTION_LABELS, ENTRY_STATUS_LABELS } from '@/lib/ach/entries/entry-status';
import { clientChoices } from '@/lib/clients/list-clients';
import type { FieldErrors } from '@/lib/core/errors';

interface EntryFiltersProps {
  actor: Actor;
  errors: FieldErrors | undefined;
}

export async function EntryFilters({ actor, errors }: EntryFiltersProps): Promise<ReactNode> {
  const clients = hasDuty(actor, 'view_bank') && (await clientChoices(actor));
  return (
    <FilterBar
      errors={errors}
      more={
        <>
          <Field name="trace" label="Trace number" className="col-span-2">
            <Input inputMode="numeric" />
          </Field>
          <Field name="companyId" label="Exact company ID" className="col-span-2">
            <Input />
          </Field>
        </>
      }
    >
      {clients && (
        <Field name="clientId" label="Client" className="col-span-2">
          <Select>
            <Options
              labels={Object.fromEntries(clients.map(({ id, name }) => [id, name]))}
              blank="All clients"
            />
          </Select>
        </Field>
      )}
      <AccountFilter actor={actor} />
      <Range label="Posted" kind="date" from="postedFrom" to="postedTo" />
      <Range label="Amount" kind="money" from="amountFrom" to="amountTo" />
      <Field name="originator" label="Originator or company ID" className="col-span-2">
        <Input />
      </Field>
      <Field name="direction" label="Debit or credit">
        <Select>
          <Options labels={DIRECTION_LABELS} blank="Both" />
        </Select>
      </Field>
      <Field name="secCode" label="SEC code">
        <Input maxLength={3} autoCapitalize="characters" />
      </Field>
      <Field name="status" label="Status" className="col-span-2">
        <Select>
          <Options labels={ENTRY_STATUS_LABELS} blank="Any status" />
        </Select>
      </Field>
    </FilterBar>
  );
}
