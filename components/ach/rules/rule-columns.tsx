import type { ReactNode } from 'react';
import type { Column } from '@/components/data-table/column';
import { DateText } from '@/components/ui/date-text';
import { StatusBadge } from '@/components/ui/status-badge';
import { TextLink } from '@/components/ui/text-link';
import type { Tone } from '@/components/ui/tone';
import { describeDates, describeLimits } from '@/lib/ach/rules/describe-rule';
import type { AchRuleView } from '@/lib/ach/rules/rule-view';
import { RULE_STATE_LABELS, type RuleState } from '@/lib/ach/rules/vocabulary';
import { countOf, formatCount } from '@/lib/core/text';

const SECOND_LINE = 'block text-xs font-normal text-muted';

const TONES: Record<RuleState, Tone> = {
  awaiting_approval: 'warning',
  scheduled: 'info',
  in_force: 'success',
  expired: 'neutral',
  ended: 'neutral',
};

/** A rule that is ready, on an account without the service, must not look as if it protects. */
export function RuleStateBadge({ state, achService }: Pick<AchRuleView, 'state' | 'achService'>): ReactNode {
  if (state === 'in_force' && !achService) return <StatusBadge tone="warning">Service is off</StatusBadge>;
  return <StatusBadge tone={TONES[state]}>{RULE_STATE_LABELS[state]}</StatusBadge>;
}

export function RuleUse({ rule: { id, action, use } }: { rule: AchRuleView }): ReactNode {
  if (use.count + use.overLimitCount === 0) return <span className="text-muted">Never</span>;
  return (
    <>
      <TextLink href={`/ach/entries?ruleId=${id}`}>
        {formatCount(use.count)} {action === 'allow' ? 'allowed' : 'blocked'}
      </TextLink>
      {use.lastDate && (
        <span className={SECOND_LINE}>
          Last on <DateText date={use.lastDate} />
        </span>
      )}
      {use.overLimitCount > 0 && (
        <span className={SECOND_LINE}>{countOf(use.overLimitCount, 'debit')} over its limit</span>
      )}
    </>
  );
}

export const ORIGINATOR_COLUMN: Column<AchRuleView> = {
  id: 'originator',
  header: 'Originator',
  width: 'grow',
  phone: 'title',
  cell: ({ companyId, companyName }) => (
    <>
      {companyName ?? companyId ?? 'Any originator'}
      {companyName && <span className={SECOND_LINE}>{companyId}</span>}
    </>
  ),
};

export const TERMS_COLUMN: Column<AchRuleView> = {
  id: 'terms',
  header: 'Rule',
  width: 'grow',
  phone: 'subtitle',
  cell: (rule) => (
    <>
      <span className={rule.action === 'block' ? 'font-medium text-danger' : undefined}>
        {rule.action === 'block' ? 'Block' : 'Allow'} {rule.secCode} {rule.direction}s
      </span>
      <span className={`${SECOND_LINE} first-letter:uppercase`}>
        {[describeLimits(rule) ?? 'of any amount', describeDates(rule)].filter(Boolean).join(', ')}
      </span>
    </>
  ),
};

export const USE_COLUMN: Column<AchRuleView> = {
  id: 'use',
  header: 'Used',
  cell: (rule) => <RuleUse rule={rule} />,
};
