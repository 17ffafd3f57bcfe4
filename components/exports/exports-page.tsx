import type { ReactNode } from 'react';
import { AccountOptions } from '@/components/accounts/account-options';
import { ClientPicker } from '@/components/accounts/client-picker';
import { Range } from '@/components/data-table/range';
import type { Search } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Field } from '@/components/ui/field';
import { PageHeader } from '@/components/ui/page-header';
import { Select } from '@/components/ui/select';
import type { Actor } from '@/lib/access/actor';
import { bankToday } from '@/lib/bank/bank-today';
import { accountChoices } from '@/lib/clients/list-accounts';
import { clientChoices } from '@/lib/clients/list-clients';
import { addDays } from '@/lib/core/dates';
import { mayOrder } from '@/lib/downloads/download-rights';
import { EXPORT_GROUPS, type ExportGroup } from '@/lib/exports/export-format';
import { exportsFor } from '@/lib/exports/exports-for';
import { ExportChooser } from './export-chooser';

const DEFAULT_DAYS = 30;

interface Heading {
  title: string;
  description: string;
  /** Without one, every group. */
  only?: ExportGroup;
}

export async function exportsPage(
  actor: Actor,
  search: Search,
  { only, ...heading }: Heading,
): Promise<ReactNode> {
  const accounts = await accountChoices(actor, 'run_reports');
  const clientId = actor.clientId ?? search.clientId;
  const header = (
    <PageHeader
      {...heading}
      actions={
        actor.clientId === null && <ClientPicker clients={await clientChoices(actor)} clientId={clientId} />
      }
    />
  );
  if (clientId === undefined) {
    return (
      <>
        {header}
        <Card>
          <EmptyState kind="nothing-yet" title="Choose a client">
            A file holds the accounts of one client.
          </EmptyState>
        </Card>
      </>
    );
  }

  const formats = (await exportsFor(actor, clientId)).filter(({ group }) => group === (only ?? group));
  const groups = Object.entries(EXPORT_GROUPS)
    .map(([id, title]) => ({ title, formats: formats.filter(({ group }) => group === id) }))
    .filter((group) => group.formats.length > 0);
  const today = await bankToday();
  const { accountId = '', from = addDays(today, -DEFAULT_DAYS), to = today } = search;

  return (
    <>
      {header}
      <ExportChooser
        key={clientId}
        clientId={clientId}
        groups={groups}
        maySchedule={mayOrder(actor)}
        defaultValues={{ accountId, from, to }}
      >
        <Field name="accountId" label="Account" className="col-span-2">
          <Select>
            <AccountOptions
              accounts={accounts.filter((account) => account.clientId === clientId)}
              blank="All accounts"
            />
          </Select>
        </Field>
        <Range label="Posted" kind="date" from="from" to="to" />
      </ExportChooser>
    </>
  );
}
