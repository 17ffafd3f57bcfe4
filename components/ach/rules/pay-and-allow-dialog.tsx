'use client';

import { type ReactNode, useEffect, useState } from 'react';
import { type ApiResult, callApi, refusedAt } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Checkbox } from '@/components/ui/checkbox';
import { Dialog } from '@/components/ui/dialog';
import { filledIn } from '@/components/ui/form-values';
import { Notice } from '@/components/ui/notice';
import { describeOriginator } from '@/lib/ach/rules/describe-rule';
import type { PaidAndAllowed, StandingRule } from '@/lib/ach/rules/pay-and-allow';
import type { AchRuleView } from '@/lib/ach/rules/rule-view';
import { SEC_CODE_LABELS } from '@/lib/ach/rules/vocabulary';
import { fieldErrors } from '@/lib/core/inputs';
import { type Cents, formatDollars } from '@/lib/core/money';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import type { Suggestion } from '@/lib/exceptions/suggest/suggestion';
import { LimitFields } from './limit-fields';
import { ReplacesRequest } from './rule-dialogs';
import { LIMIT_FIELDS, typedLimitsSchema } from './typed-limits';

interface PayAndAllowDialogProps {
  exception: ExceptionView;
  /** A sign of fraud, said again because a rule would let every later debit through. */
  warning?: Suggestion;
  suggestedMaxCents: Cents;
  onSettled: () => void;
  onClose: () => void;
}

/** Null until the answer has come. */
function useStandingRule(exceptionId: string): ApiResult<StandingRule> | null {
  const [result, setResult] = useState<ApiResult<StandingRule> | null>(null);
  useEffect(() => {
    void callApi<StandingRule>('GET', `/exceptions/${exceptionId}/rule`).then(setResult);
  }, [exceptionId]);
  return result;
}

function describeOutcome({ exception, rule }: PaidAndAllowed): string {
  const payment =
    exception.state === 'awaiting_approval' ? 'The payment awaits approval.' : 'It will be paid.';
  return `${payment} ${rule.waiting ? 'The rule awaits approval.' : `Its rule: ${rule.description}.`}`;
}

/** A rule whose count was passed keeps its maximum, if this entry is within it. */
function maximumToOffer(rule: AchRuleView | null, amountCents: Cents, suggestedCents: Cents): Cents | null {
  return rule && (rule.maxAmountCents ?? amountCents) >= amountCents ? rule.maxAmountCents : suggestedCents;
}

export function PayAndAllowDialog({
  exception: latest,
  warning,
  suggestedMaxCents,
  onSettled,
  onClose,
}: PayAndAllowDialogProps): ReactNode {
  const [{ id, version, amountCents, ach }] = useState(latest);
  const standing = useStandingRule(id);
  if (!standing || !ach) return null;
  if (standing.failure) {
    return (
      <Dialog open onOpenChange={onClose} title="Pay and add a rule">
        <Notice tone="danger">{standing.failure.message}</Notice>
      </Dialog>
    );
  }
  const { rule } = standing.answer;

  async function pay(values: FormData): Promise<ApiResult<PaidAndAllowed>> {
    const typed = filledIn(values);
    const { data, error } = typedLimitsSchema.safeParse(typed);
    if (error) return refusedAt(fieldErrors(error));
    const body = { ...data, secCode: typed.secCode, version, ruleVersion: rule?.version ?? null };
    return callApi('POST', `/exceptions/${id}/rule`, body);
  }

  return (
    <ChangeDialog
      title={rule ? 'Pay and change the rule' : 'Pay and add a rule'}
      description={
        rule
          ? `This originator has a rule: ${rule.description}.`
          : `Later debits from ${describeOriginator(ach)} will be paid without asking you, within these limits.`
      }
      confirmLabel={`Pay ${formatDollars(amountCents)} and ${rule ? 'save' : 'add'} the rule`}
      fieldNames={LIMIT_FIELDS}
      call={pay}
      done={describeOutcome}
      onDone={onSettled}
      onClose={onClose}
    >
      {warning && (
        <Notice tone="warning" title={warning.title}>
          {warning.evidence}
        </Notice>
      )}
      {rule && <ReplacesRequest rule={rule} />}
      <LimitFields
        action="allow"
        maxAmountCents={maximumToOffer(rule, amountCents, suggestedMaxCents)}
        maxCount={rule?.maxCount}
        countPeriod={rule?.countPeriod}
      />
      {!rule && ach.secCode in SEC_CODE_LABELS && (
        <Checkbox name="secCode" value={ach.secCode} label={`Only ${ach.secCode} entries, like this one`} />
      )}
    </ChangeDialog>
  );
}
