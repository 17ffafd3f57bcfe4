import type { ReactNode } from 'react';
import { oneClientPage } from '@/components/accounts/one-client-page';
import { Range } from '@/components/data-table/range';
import type { Search } from '@/components/page/signed-in-page';
import { Field } from '@/components/ui/field';
import { Select } from '@/components/ui/select';
import type { Actor } from '@/lib/access/actor';
import { bankToday } from '@/lib/bank/bank-today';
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

export function exportsPage(actor: Actor, search: Search, { only, ...heading }: Heading): Promise<ReactNode> {
  return oneClientPage(actor, search, heading, async (clientId, accountOptions) => {
    const formats = (await exportsFor(actor, clientId)).filter(({ group }) => group === (only ?? group));
    const groups = Object.entries(EXPORT_GROUPS)
      .map(([id, title]) => ({ title, formats: formats.filter(({ group }) => group === id) }))
      .filter((group) => group.formats.length > 0);
    const today = await bankToday();
    const { accountId = '', from = addDays(today, -DEFAULT_DAYS), to = today } = search;

    return (
      <ExportChooser
        key={clientId}
        clientId={clientId}
        groups={groups}
        maySchedule={mayOrder(actor)}
        defaultValues={{ accountId, from, to }}
      >
        <Field name="accountId" label="Account" className="col-span-2">
          <Select>{accountOptions}</Select>
        </Field>
        <Range label="Posted" kind="date" from="from" to="to" />
      </ExportChooser>
    );
  });
}
