'use client';

import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import type { Column } from '@/components/data-table/column';
import { DataTable } from '@/components/data-table/data-table';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { SideField, type Sides } from '@/components/users/side-field';
import type { AllowedHost } from '@/lib/webhooks/guard/allowed-hosts';
import { forSide } from './for-side';

function AllowDialog({ sides, onClose }: { sides: Sides; onClose: () => void }): ReactNode {
  const [side, setSide] = useState('');
  return (
    <ChangeDialog
      title="Allow a host"
      description="Its owner's admins can then have requests sent to any path on it, and read how it answers."
      confirmLabel="Allow the host"
      fieldNames={['host', 'clientId']}
      done="The host is allowed."
      onClose={onClose}
      call={(values) =>
        forSide(side, (owner) =>
          callApi('POST', '/bank/webhook-hosts', { host: values.get('host'), ...owner }),
        )
      }
    >
      <Field name="host" label="Host" hint="A name or an address. Add :port, or every port is allowed.">
        <Input autoComplete="off" placeholder="core.example:8080" />
      </Field>
      <SideField sides={sides} side={side} onChange={setSide} />
    </ChangeDialog>
  );
}

function WithdrawButton({ id, host }: AllowedHost): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button size="sm" aria-label={`Remove ${host}`} onClick={() => setOpen(true)}>
        Remove
      </Button>
      {open && (
        <ChangeDialog
          title={`Stop allowing ${host}?`}
          description="Endpoints that lead there fail from now on, unless they are public and use HTTPS."
          confirmLabel="Remove the host"
          variant="danger"
          done="The host was removed."
          onClose={() => setOpen(false)}
          call={() => callApi('DELETE', `/bank/webhook-hosts/${id}`)}
        />
      )}
    </>
  );
}

const COLUMNS: Column<AllowedHost>[] = [
  { id: 'host', header: 'Host', width: 'grow', cell: ({ host }) => host },
  {
    id: 'side',
    header: 'Belongs to',
    width: 'grow',
    phone: 'subtitle',
    cell: ({ clientName }) => clientName ?? 'The bank itself',
  },
];
const ADMIN_COLUMNS: Column<AllowedHost>[] = [
  ...COLUMNS,
  {
    id: 'actions',
    header: 'Actions',
    hideHeader: true,
    align: 'right',
    phone: 'figure',
    cell: (host) => <WithdrawButton {...host} />,
  },
];

/** `sides` is given to those who may change the list. */
export function AllowedHosts({ hosts, sides }: { hosts: readonly AllowedHost[]; sides?: Sides }): ReactNode {
  const [adding, setAdding] = useState(false);
  return (
    <Card
      flush
      title="Allowed hosts"
      description="A webhook endpoint must be public and use HTTPS, unless its host is listed here for its owner."
      actions={
        sides && (
          <Button icon={<Plus />} onClick={() => setAdding(true)}>
            Allow a host
          </Button>
        )
      }
    >
      <DataTable
        caption="Allowed hosts"
        columns={sides ? ADMIN_COLUMNS : COLUMNS}
        data={hosts}
        empty={
          <EmptyState kind="nothing-yet" title="No host is allowed">
            Allow one for a system inside the bank&apos;s network, or for a client on a private line.
          </EmptyState>
        }
      />
      {adding && sides && <AllowDialog sides={sides} onClose={() => setAdding(false)} />}
    </Card>
  );
}
