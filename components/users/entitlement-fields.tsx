'use client';

import { type ReactNode, useEffect, useState } from 'react';
import { type ApiResult, callApi, refusedAt } from '@/components/api/call-api';
import { Field } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import { ALL_PERMISSIONS } from '@/lib/access/roles';
import type { Permission } from '@/lib/db/generated/enums';
import type { EntitlementChoices } from '@/lib/users/entitlement-choices';
import { beyond, type Grant, heldThrough, inCommon, tidy, within } from '@/lib/users/grants';
import type { UserView } from '@/lib/users/user-view';
import { EntitlementEditor } from './entitlement-editor';

const FIELD = 'entitlements';

const STARTS: Record<'everything' | 'view' | 'files', readonly Permission[]> = {
  everything: ALL_PERMISSIONS,
  view: ['view'],
  files: ['view', 'upload', 'run_reports'],
};

/** The rights held now or, for a newcomer, what to tick at first. */
type Start = readonly Grant[] | keyof typeof STARTS;

function startingGrants(start: Start, grantable: readonly Grant[]): readonly Grant[] {
  if (typeof start !== 'string') return start;
  return tidy(within(grantable, (permission) => STARTS[start].includes(permission)));
}

function LoadedFields({ grantable, users, start }: EntitlementChoices & { start: Start }): ReactNode {
  const [grants, setGrants] = useState(() => startingGrants(start, grantable));
  const [source, setSource] = useState<{ id: string; note?: string }>({ id: '' });

  async function copy(id: string): Promise<void> {
    setSource({ id });
    if (id === '') return;
    const { answer, failure } = await callApi<UserView>('GET', `/users/${id}`);
    if (failure) {
      setSource({ id: '', note: failure.message });
      return;
    }
    const mayGrant = heldThrough(grantable);
    setGrants([...beyond(grants, mayGrant), ...inCommon(answer.entitlements, grantable)]);
    const isWhole = beyond(answer.entitlements, mayGrant).length === 0;
    setSource({
      id,
      note: isWhole ? 'Copied below.' : 'Copied below, but for the rights that you do not hold.',
    });
  }

  const entitlements = tidy(grants).map(({ accountId, permissions }) => ({ accountId, permissions }));
  return (
    <>
      {users.length > 0 && (
        <Field
          label="Copy another user’s entitlements"
          optional
          hint={<span role="status">{source.note}</span>}
        >
          <Select value={source.id} onChange={({ target }) => void copy(target.value)}>
            <Options
              labels={Object.fromEntries(users.map(({ id, name }) => [id, name]))}
              blank="Choose a user…"
            />
          </Select>
        </Field>
      )}
      <EntitlementEditor grantable={grantable} grants={grants} onChange={setGrants} />
      <input type="hidden" name={FIELD} value={JSON.stringify(entitlements)} />
    </>
  );
}

/** Give it a `key` of the client, if that can change. The form reads it with `withEntitlements`. */
export function EntitlementFields({ clientId, start }: { clientId: string; start: Start }): ReactNode {
  const [choices, setChoices] = useState<ApiResult<EntitlementChoices>>();
  useEffect(() => {
    const query = new URLSearchParams({ clientId }).toString();
    void callApi<EntitlementChoices>('GET', `/entitlement-choices?${query}`).then(setChoices);
  }, [clientId]);

  if (!choices) return <Notice>Loading the accounts…</Notice>;
  if (choices.failure) return <Notice tone="danger">{choices.failure.message}</Notice>;
  return <LoadedFields {...choices.answer} start={start} />;
}

/** Never calls without them: to the API, no entitlements named means all of them. */
export function withEntitlements<Answer>(
  values: FormData,
  call: (entitlements: unknown) => Promise<ApiResult<Answer>>,
): Promise<ApiResult<Answer>> {
  const json = values.get(FIELD);
  return typeof json === 'string'
    ? call(JSON.parse(json))
    : Promise.resolve(refusedAt({ [FIELD]: 'Wait for the accounts to load, then choose the entitlements.' }));
}
