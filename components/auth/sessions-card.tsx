'use client';

import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { useChange } from '@/components/api/use-change';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Badge } from '@/components/ui/badge';
import { Blank } from '@/components/ui/blank';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Instant } from '@/components/ui/instant';
import { useToast } from '@/components/ui/toaster';
import { LIMITS } from '@/lib/core/limits';
import type { SessionView } from '@/lib/sign-in/list-sessions';

const METHODS = { password: 'Password', single_sign_on: 'Single sign-on' };
const FACTORS = { app_code: ' and code', recovery_code: ' and recovery code', provider: ', in two steps' };
const STATES = {
  current: <Badge tone="success">This browser</Badge>,
  active: <Badge tone="info">Signed in</Badge>,
  unfinished: <Badge tone="warning">No second step</Badge>,
  ended: <Badge>Ended</Badge>,
};

function EndButton({ session }: { session: SessionView }): ReactNode {
  const toast = useToast();
  const { pending, make } = useChange();
  async function end(): ReturnType<typeof callApi> {
    const result = await callApi('DELETE', `/profile/sessions/${session.id}`);
    if (result.failure) toast(result.failure.message, 'danger');
    return result;
  }
  return (
    <Button
      size="sm"
      pending={pending}
      onClick={() => make(end, () => toast(`${session.browser} was signed out.`))}
    >
      End
    </Button>
  );
}

const COLUMNS: Column<SessionView>[] = [
  { id: 'browser', header: 'Browser', cell: ({ browser }) => browser, width: 'fill' },
  { id: 'started', header: 'Began', cell: ({ startedAt }) => <Instant at={startedAt} /> },
  { id: 'address', header: 'From', cell: ({ address }) => address ?? <Blank /> },
  {
    id: 'method',
    header: 'With',
    cell: ({ method, secondFactor }) => `${METHODS[method]}${secondFactor ? FACTORS[secondFactor] : ''}`,
  },
  { id: 'state', header: 'Status', cell: ({ state }) => STATES[state], phone: 'figure' },
  {
    id: 'end',
    header: 'Sign out',
    hideHeader: true,
    align: 'right',
    phone: 'subtitle',
    cell: (session) => session.state === 'active' && <EndButton session={session} />,
  },
];

export function SessionsCard(list: ListProps<SessionView>): ReactNode {
  const [leaving, setLeaving] = useState(false);
  return (
    <Card
      flush
      title="Your sign-ins"
      description={`The last ${LIMITS.signInHistoryDays} days. If one was not you, change your password and call the bank.`}
      actions={<Button onClick={() => setLeaving(true)}>Sign out everywhere</Button>}
    >
      <DataTable {...list} caption="Your sign-ins" noun="sign-in" columns={COLUMNS} />
      {leaving && (
        <ChangeDialog
          title="Sign out everywhere?"
          description="Every browser is signed out, this one included."
          confirmLabel="Sign out everywhere"
          call={() => callApi('DELETE', '/profile/sessions')}
          done="You were signed out everywhere."
          onClose={() => setLeaving(false)}
        />
      )}
    </Card>
  );
}
