import type { ReactNode } from 'react';
import { FilterBar } from '@/components/data-table/filter-bar';
import { Range } from '@/components/data-table/range';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import type { Actor } from '@/lib/access/actor';
import { EVENT_KINDS } from '@/lib/audit-log/event-kinds';
import { auditFilterChoices } from '@/lib/audit-log/filter-choices';
import type { FieldErrors } from '@/lib/core/errors';

const KIND_LABELS = Object.fromEntries(Object.entries(EVENT_KINDS).map(([kind, { label }]) => [kind, label]));

interface AuditFiltersProps {
  actor: Actor;
  clientId: string | undefined;
  errors: FieldErrors | undefined;
}

export async function AuditFilters({ actor, clientId, errors }: AuditFiltersProps): Promise<ReactNode> {
  const { clients, people } = await auditFilterChoices(actor, clientId);
  return (
    <FilterBar errors={errors}>
      {actor.clientId === null && (
        <Field name="clientId" label="Client" className="col-span-2">
          <Select>
            <Options labels={clients} blank="All clients, and the bank" />
          </Select>
        </Field>
      )}
      <Field name="actorId" label="Person" className="col-span-2">
        <Select>
          <Options labels={people} blank="Anyone" />
        </Select>
      </Field>
      <Field name="kind" label="Kind of event" className="col-span-2">
        <Select>
          <Options labels={KIND_LABELS} blank="Everything" />
        </Select>
      </Field>
      <Range label="Date" kind="date" from="from" to="to" />
      <Field name="text" label="Containing" className="col-span-2">
        <Input placeholder="A check number, file or name" />
      </Field>
    </FilterBar>
  );
}
