import type { ReactNode } from 'react';
import { AccountOptions } from '@/components/accounts/account-options';
import { FilterBar } from '@/components/data-table/filter-bar';
import { Range } from '@/components/data-table/range';
import { DateInput } from '@/components/ui/date-input';
import { Field } from '@/components/ui/field';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import type { Actor } from '@/lib/access/actor';
import { accountChoices } from '@/lib/clients/account-choices';
import type { FieldErrors } from '@/lib/core/errors';
import type { ChoiceFilter, Report } from '@/lib/reports/report';

/** A filter that is not in the URL shows its first option, so the initial one must come first. */
function Choice({ name, label, options, initial }: ChoiceFilter): ReactNode {
  const { [initial ?? '']: first = 'All', ...others } = options;
  return (
    <Field name={name} label={label} className="col-span-2">
      <Select>
        <option value={initial ?? ''}>{first}</option>
        <Options labels={others} />
      </Select>
    </Field>
  );
}

interface ReportFiltersProps {
  actor: Actor;
  report: Report;
  errors: FieldErrors | undefined;
  /** The days that the report on the page covers. */
  period: { from: string; to: string } | null | undefined;
}

export async function ReportFilters({
  actor,
  report,
  errors,
  period,
}: ReportFiltersProps): Promise<ReactNode> {
  const { account, dates, amount, choices = [] } = report.filters;
  const accounts = await accountChoices(actor, 'run_reports');
  const clients = Object.fromEntries(accounts.map(({ clientId, clientName }) => [clientId, clientName]));
  const assumed = period ? `from=${period.from}&to=${period.to}&date=${period.to}` : undefined;
  return (
    <div className="print:hidden">
      <FilterBar errors={errors} assumed={assumed} submitLabel="Run the report">
        {actor.clientId === null && (
          <Field name="clientId" label="Client" className="col-span-2">
            <Select>
              <Options labels={clients} blank="All clients" />
            </Select>
          </Field>
        )}
        {account !== false && (
          <Field name="accountId" label="Account" className="col-span-2">
            <Select>
              <AccountOptions accounts={accounts} blank="All accounts" />
            </Select>
          </Field>
        )}
        {dates?.kind === 'range' && <Range label={dates.label} kind="date" from="from" to="to" />}
        {dates && dates.kind !== 'range' && (
          <Field name="date" label={dates.label} className="col-span-2">
            <DateInput />
          </Field>
        )}
        {amount && <Range label="Amount" kind="money" from="amountFrom" to="amountTo" />}
        {choices.map((choice) => (
          <Choice key={choice.name} {...choice} />
        ))}
      </FilterBar>
    </div>
  );
}
