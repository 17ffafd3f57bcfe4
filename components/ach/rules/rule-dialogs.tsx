'use client';

import { type ReactNode, useState } from 'react';
import { AccountOptions } from '@/components/accounts/account-options';
import { type ApiResult, callApi, refusedAt } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Field } from '@/components/ui/field';
import { filledIn } from '@/components/ui/form-values';
import { Notice } from '@/components/ui/notice';
import { RadioGroup } from '@/components/ui/radio-group';
import { Select } from '@/components/ui/select';
import type { AchRuleView } from '@/lib/ach/rules/rule-view';
import { describeAccount } from '@/lib/clients/account-label';
import type { AccountChoice } from '@/lib/clients/account-choices';
import { fieldErrors } from '@/lib/core/inputs';
import { RuleFields, TEXT_FIELDS } from './rule-fields';
import { LIMIT_FIELDS, typedLimitsSchema } from './typed-limits';

const FIELDS = [...TEXT_FIELDS, ...LIMIT_FIELDS];

/** To allow credits is not offered, since they post unless they are blocked. */
const KINDS = {
  allowDebits: { action: 'allow', direction: 'debit' },
  blockDebits: { action: 'block', direction: 'debit' },
  blockCredits: { action: 'block', direction: 'credit' },
} as const;

const KIND_OPTIONS = [
  { value: 'allowDebits', label: 'Allow debits' },
  { value: 'blockDebits', label: 'Block debits' },
  { value: 'blockCredits', label: 'Block credits' },
] as const;

/** Every field is sent, so that one left empty is cleared. */
async function save(
  values: FormData,
  send: (fields: object) => Promise<ApiResult<AchRuleView>>,
): Promise<ApiResult<AchRuleView>> {
  const typed = filledIn(values);
  const { data: limits, error } = typedLimitsSchema.safeParse(typed);
  if (error) return refusedAt(fieldErrors(error));
  // An empty field must not be all it takes to let anyone debit the account.
  if (!typed.companyId && !typed.anyOriginator) {
    return refusedAt({ companyId: 'Enter the company ID, or choose any originator.' });
  }
  return send({ ...Object.fromEntries(TEXT_FIELDS.map((name) => [name, typed[name] ?? null])), ...limits });
}

function unlessWaiting(done: string): (rule: AchRuleView) => string {
  return ({ waiting }) => (waiting ? 'This takes effect once a second person approves.' : done);
}

interface AddRuleDialogProps {
  accounts: readonly AccountChoice[];
  accountId?: string;
  onClose: () => void;
}

export function AddRuleDialog({ accounts, accountId, onClose }: AddRuleDialogProps): ReactNode {
  const [kind, setKind] = useState<keyof typeof KINDS>('allowDebits');
  const [chosenId, setChosenId] = useState(accounts.length === 1 ? accounts[0]?.id : accountId);
  const account = accounts.find(({ id }) => id === chosenId);

  async function add(values: FormData): Promise<ApiResult<AchRuleView>> {
    if (!account) return refusedAt({ account: 'Choose an account.' });
    return save(values, (fields) =>
      callApi('POST', '/ach-rules', { account: account.number, ...KINDS[kind], ...fields }),
    );
  }

  return (
    <ChangeDialog
      wide
      title="Add an ACH rule"
      description="It applies to entries that the bank loads from now on."
      confirmLabel="Add the rule"
      fieldNames={['account', ...FIELDS]}
      call={add}
      done={unlessWaiting('The rule was added.')}
      onClose={onClose}
    >
      <div className="grid items-start gap-4 sm:grid-cols-2 sm:gap-x-6">
        <Field
          name="account"
          label="Account"
          hint={
            account?.achService === false &&
            'Its ACH service is off. The rule will be ready for its first day.'
          }
        >
          <Select value={account?.id ?? ''} onChange={({ target }) => setChosenId(target.value)}>
            <AccountOptions accounts={accounts} blank="Choose an account…" />
          </Select>
        </Field>
        <RadioGroup inline label="Rule" name="kind" options={KIND_OPTIONS} value={kind} onChange={setKind} />
      </div>
      <RuleFields action={KINDS[kind].action} />
    </ChangeDialog>
  );
}

export interface RuleDialogProps {
  rule: AchRuleView;
  onClose: () => void;
}

export function ReplacesRequest({ rule }: { rule: AchRuleView }): ReactNode {
  return (
    rule.waiting && (
      <Notice tone="warning">This takes the place of what {rule.waiting.requestedBy} has asked for.</Notice>
    )
  );
}

export function EditRuleDialog({ rule: latest, onClose }: RuleDialogProps): ReactNode {
  const [rule] = useState(latest);
  const account = describeAccount({ nickname: rule.accountNickname, number: rule.account });
  return (
    <ChangeDialog
      wide
      title="Edit the rule"
      description={`${account}: ${rule.description}.`}
      confirmLabel="Save the rule"
      fieldNames={FIELDS}
      call={(values) =>
        save(values, (fields) =>
          callApi('PATCH', `/ach-rules/${rule.id}`, { ...fields, version: rule.version }),
        )
      }
      done={unlessWaiting('The rule was saved.')}
      onClose={onClose}
    >
      <ReplacesRequest rule={rule} />
      <RuleFields action={rule.action} rule={rule} />
    </ChangeDialog>
  );
}

export function EndRuleDialog({ rule: latest, onClose }: RuleDialogProps): ReactNode {
  const [rule] = useState(latest);
  const effect =
    rule.action === 'block'
      ? 'These entries will no longer be blocked.'
      : 'Debits that no other rule allows will become exceptions.';
  return (
    <ChangeDialog<AchRuleView>
      title="End this rule?"
      description={`${rule.description}. ${effect}`}
      confirmLabel="End the rule"
      variant="danger"
      call={() => callApi('DELETE', `/ach-rules/${rule.id}?version=${rule.version}`)}
      done={unlessWaiting('The rule has ended.')}
      onClose={onClose}
    >
      <ReplacesRequest rule={rule} />
    </ChangeDialog>
  );
}
