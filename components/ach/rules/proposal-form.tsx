'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { type ApiResult, callApi, refusedAt } from '@/components/api/call-api';
import { messageBeyond, useChange } from '@/components/api/use-change';
import { DataTable } from '@/components/data-table/data-table';
import { dollarsSchema } from '@/components/page/dollars-schema';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Form } from '@/components/ui/form';
import { filledIn } from '@/components/ui/form-values';
import { Notice } from '@/components/ui/notice';
import { useToast } from '@/components/ui/toaster';
import { describeOriginator } from '@/lib/ach/rules/describe-rule';
import { maximumSchema } from '@/lib/ach/rules/rule-inputs';
import type { AchRuleView } from '@/lib/ach/rules/rule-view';
import type { FieldErrors } from '@/lib/core/errors';
import { countOf, formatCount } from '@/lib/core/text';
import { PROPOSAL_COLUMNS, type ProposalRow } from './proposal-columns';

interface Accepted {
  data: AchRuleView[];
}

const typedMaximumSchema = dollarsSchema.pipe(maximumSchema).optional();

async function accept(chosen: readonly ProposalRow[], values: FormData): Promise<ApiResult<Accepted>> {
  const typed = filledIn(values);
  const errors: FieldErrors = {};
  const proposals = chosen.map(({ id, account, companyId }) => {
    const { data, error } = typedMaximumSchema.safeParse(typed[id]);
    if (error) errors[id] = error.issues[0]?.message ?? '';
    return { account, companyId, maxAmountCents: data ?? null };
  });
  if (Object.keys(errors).length > 0) return refusedAt(errors);
  return callApi('POST', '/ach-rule-proposals/accept', { proposals });
}

function describeAccepted({ data }: Accepted): string {
  const waiting = data.filter((rule) => rule.waiting).length;
  return `${countOf(data.length, 'rule')} added${waiting > 0 ? `, ${formatCount(waiting)} awaiting approval` : ''}.`;
}

export function ProposalForm({ rows }: { rows: readonly ProposalRow[] }): ReactNode {
  const [router, toast] = [useRouter(), useToast()];
  const { pending, failure, make } = useChange();
  const [ids, setIds] = useState(() =>
    rows.filter((row) => row.mayKeep && !row.resembles).map(({ id }) => id),
  );
  const chosen = rows.filter(({ id }) => ids.includes(id));
  const mayKeep = rows.some((row) => row.mayKeep);
  const message = messageBeyond(
    rows.map(({ id }) => id),
    failure,
  );

  function submit(values: FormData): void {
    make(
      () => accept(chosen, values),
      (accepted) => {
        toast(describeAccepted(accepted));
        router.push('/ach/rules');
      },
    );
  }

  return (
    <Form action={submit} errors={failure?.fields} className="grid grid-cols-1 gap-3">
      <Card flush>
        <DataTable
          caption="Proposed rules"
          noun="proposal"
          count={rows.length}
          columns={PROPOSAL_COLUMNS}
          data={rows}
          selection={
            mayKeep
              ? {
                  ids: chosen.map(({ id }) => id),
                  onChange: setIds,
                  label: (row) => `${describeOriginator(row)} on ${row.accountNickname}`,
                  isSelectable: (row) => row.mayKeep,
                }
              : undefined
          }
        />
      </Card>
      {message && <Notice tone="danger">{message}</Notice>}
      {mayKeep && (
        <div className="flex justify-end">
          <Button type="submit" variant="primary" pending={pending} disabled={chosen.length === 0}>
            Add {countOf(chosen.length, 'rule')}
          </Button>
        </div>
      )}
    </Form>
  );
}
