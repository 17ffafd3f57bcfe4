'use client';

import { usePathname, useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';

interface ClientPickerProps {
  clients: readonly { id: string; name: string }[];
  clientId: string | undefined;
}

/** For the bank's staff: chooses the client that a page acts for. */
export function ClientPicker({ clients, clientId = '' }: ClientPickerProps): ReactNode {
  const [router, pathname] = [useRouter(), usePathname()];
  return (
    <Field label="Client" hideLabel className="w-64">
      <Select
        value={clientId}
        onChange={({ target }) =>
          router.push(target.value ? `${pathname}?clientId=${target.value}` : pathname)
        }
      >
        <Options
          labels={Object.fromEntries(clients.map(({ id, name }) => [id, name]))}
          blank="Choose a client…"
        />
      </Select>
    </Field>
  );
}
