import type { ReactNode } from 'react';
import { ACCOUNT_COLUMN } from '@/components/accounts/account-column';
import type { Column } from '@/components/data-table/column';
import { Amount } from '@/components/ui/amount';
import { DateText } from '@/components/ui/date-text';
import { Field } from '@/components/ui/field';
import { MoneyInput } from '@/components/ui/money-input';
import { StatusBadge } from '@/components/ui/status-badge';
import { describeOriginator } from '@/lib/ach/rules/describe-rule';
import type { RuleProposal } from '@/lib/ach/rules/list-proposals';
import { formatDecimal } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';

export interface ProposalRow extends RuleProposal {
  /** Also names the field for its maximum. */
  id: string;
  mayKeep: boolean;
}

function Originator({ companyId, companyName, secCode, resembles }: ProposalRow): ReactNode {
  return (
    <>
      {companyName}
      <span className="block text-xs font-normal text-muted">
        {companyId} · {secCode ?? 'Any SEC code'}
      </span>
      {resembles && (
        <span className="mt-1 block text-xs font-normal">
          <StatusBadge tone="warning">Look-alike</StatusBadge> Named like {describeOriginator(resembles)},{' '}
          {resembles.allowed ? 'which you allow' : 'also proposed'}. Ask the company which ID is its own.
        </span>
      )}
    </>
  );
}

export const PROPOSAL_COLUMNS: Column<ProposalRow>[] = [
  { id: 'originator', header: 'Originator', width: 'fill', cell: (row) => <Originator {...row} /> },
  ACCOUNT_COLUMN,
  {
    id: 'paid',
    header: 'Paid',
    cell: ({ count, firstDate, lastDate }) => (
      <>
        {countOf(count, 'debit')}
        <span className="block text-xs text-muted">
          <DateText date={firstDate} />
          {lastDate !== firstDate && (
            <>
              {' to '}
              <DateText date={lastDate} />
            </>
          )}
        </span>
      </>
    ),
  },
  {
    id: 'largest',
    header: 'Largest',
    align: 'right',
    cell: ({ largestCents }) => <Amount cents={largestCents} />,
  },
  {
    id: 'maximum',
    header: 'Maximum',
    cell: (row) => (
      <Field
        name={row.id}
        label={`Maximum for ${describeOriginator(row)} on ${row.accountNickname}`}
        hideLabel
        className="w-36 whitespace-normal"
      >
        <MoneyInput
          defaultValue={formatDecimal(row.suggestedMaxCents)}
          placeholder="No limit"
          disabled={!row.mayKeep}
        />
      </Field>
    ),
  },
];
