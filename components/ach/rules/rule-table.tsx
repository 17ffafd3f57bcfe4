'use client';

import { type ReactNode, useMemo, useState } from 'react';
import { ACCOUNT_COLUMN } from '@/components/accounts/account-column';
import { type Review, ReviewButtons, ReviewDialog } from '@/components/approvals/review-buttons';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Menu } from '@/components/ui/menu';
import type { AchRuleView } from '@/lib/ach/rules/rule-view';
import type { ApprovalView } from '@/lib/approvals/approval-view';
import { ORIGINATOR_COLUMN, RuleStateBadge, TERMS_COLUMN, USE_COLUMN } from './rule-columns';
import { EditRuleDialog, EndRuleDialog } from './rule-dialogs';

export interface RuleRow extends AchRuleView {
  mayKeep: boolean;
  approval: ApprovalView | null;
}

const STATE_COLUMN: Column<RuleRow> = {
  id: 'state',
  header: 'Status',
  phone: 'figure',
  cell: ({ state, achService, waiting }) => (
    <>
      <RuleStateBadge state={state} achService={achService} />
      {waiting && state !== 'awaiting_approval' && (
        <span className="block text-xs font-normal text-warning">
          {waiting.after ? 'A change' : 'Its end'} awaits approval
        </span>
      )}
    </>
  ),
};

/** The dialogs belong to the table, so that a refusal is still shown after its row has gone. */
export function RuleTable(list: ListProps<RuleRow>): ReactNode {
  const [review, setReview] = useState<Review | null>(null);
  const [editing, setEditing] = useState<AchRuleView | null>(null);
  const [ending, setEnding] = useState<AchRuleView | null>(null);
  const columns = useMemo(
    (): Column<RuleRow>[] => [
      ORIGINATOR_COLUMN,
      TERMS_COLUMN,
      ACCOUNT_COLUMN,
      USE_COLUMN,
      STATE_COLUMN,
      {
        id: 'actions',
        header: 'Actions',
        hideHeader: true,
        align: 'right',
        cell: (rule) =>
          rule.approval?.mayReview ? (
            <ReviewButtons approval={rule.approval} size="sm" onChoose={setReview} />
          ) : (
            rule.mayKeep && (
              <Menu
                label={`Actions for the rule: ${rule.description}`}
                items={[
                  { label: 'Edit', onSelect: () => setEditing(rule) },
                  { label: 'End', onSelect: () => setEnding(rule) },
                ]}
              />
            )
          ),
      },
    ],
    [],
  );
  return (
    <>
      <DataTable
        {...list}
        caption="ACH rules"
        noun="rule"
        columns={columns}
        rowHref={({ id }) => `/ach/rules/${id}`}
      />
      {review && <ReviewDialog {...review} onClose={() => setReview(null)} />}
      {editing && <EditRuleDialog rule={editing} onClose={() => setEditing(null)} />}
      {ending && <EndRuleDialog rule={ending} onClose={() => setEnding(null)} />}
    </>
  );
}
