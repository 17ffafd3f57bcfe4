import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import type { Actor } from '@/lib/access/actor';
import { hasDuty } from '@/lib/access/authorize';
import type { Duty } from '@/lib/access/roles';
import { clientChoices } from '@/lib/clients/list-clients';
import { THE_BANK } from '@/lib/users/vocabulary';
import type { Sides } from './side-field';

async function sidesFor(actor: Actor, dutyForBank: Duty): Promise<Sides> {
  const clients = (await clientChoices(actor)).map(({ id, name }) => [id, name] as const);
  return {
    ...(hasDuty(actor, dutyForBank) && { [THE_BANK]: 'The bank itself' }),
    ...Object.fromEntries(clients),
  };
}

export interface Placement {
  /** A client's ID, `THE_BANK`, or empty while it is still to be chosen. */
  clientId: string;
  /** Offered when there is a choice. */
  sides?: Sides;
}

/** Where the actor can add a user or key, starting from the side that the list shows. Null if nowhere. */
export async function placementFor(actor: Actor, listed = ''): Promise<Placement | null> {
  if (!hasDuty(actor, 'manage_client_access')) return null;
  if (actor.clientId !== null) return { clientId: actor.clientId };
  const sides = await sidesFor(actor, 'manage_bank');
  return { clientId: Object.hasOwn(sides, listed) ? listed : '', sides };
}

/** For the bank's staff. A closed client is offered only once a link has led to it. */
export async function SideFilter({ actor, listed }: { actor: Actor; listed?: string }): Promise<ReactNode> {
  if (actor.clientId !== null) return null;
  const sides = await sidesFor(actor, 'view_bank_access');
  const unlisted = listed !== undefined && !Object.hasOwn(sides, listed) && { [listed]: 'Another client' };
  return (
    <Field name="clientId" label="Belongs to" className="col-span-2">
      <Select>
        <Options labels={{ ...sides, ...unlisted }} blank="Anyone" />
      </Select>
    </Field>
  );
}
