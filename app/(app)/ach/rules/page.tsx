import type { Metadata } from 'next';
import { AccountFilter } from '@/components/accounts/account-filter';
import { AddRuleButton } from '@/components/ach/rules/rule-buttons';
import { type RuleRow, RuleTable } from '@/components/ach/rules/rule-table';
import { FilterBar } from '@/components/data-table/filter-bar';
import { hrefWith } from '@/components/page/href-with';
import { NoMatch } from '@/components/page/no-match';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Notice } from '@/components/ui/notice';
import { Options } from '@/components/ui/options';
import { PageHeader } from '@/components/ui/page-header';
import { Select } from '@/components/ui/select';
import type { Actor } from '@/lib/access/actor';
import { may, maySomewhere } from '@/lib/access/authorize';
import { countProposals } from '@/lib/ach/rules/list-proposals';
import { listAchRules, ruleFilterSchema, tallyAchRules } from '@/lib/ach/rules/list-rules';
import type { AchRuleView } from '@/lib/ach/rules/rule-view';
import { RULE_STATE_LABELS } from '@/lib/ach/rules/vocabulary';
import { pendingApprovalOf } from '@/lib/approvals/get-approval';
import { accountChoices } from '@/lib/clients/account-choices';
import { countOf } from '@/lib/core/text';

export const metadata: Metadata = { title: 'ACH authorization rules' };

const currentByDefault = ruleFilterSchema.transform((filter) => ({
  ...filter,
  state: filter.state ?? 'current',
}));

async function toRow(actor: Actor, rule: AchRuleView): Promise<RuleRow> {
  return {
    ...rule,
    mayKeep: rule.state !== 'ended' && may(actor, 'keep_ach_rules', rule.accountId),
    approval: rule.waiting && (await pendingApprovalOf(actor, rule.id)),
  };
}

export default signedInPage(async ({ actor, search }) => {
  const { accountId } = search;
  const filters = readFilters(currentByDefault, search);
  const keeps = maySomewhere(actor, 'keep_ach_rules');
  // To count for the whole bank would read every client's history at each visit.
  const offersProposals = keeps && (actor.clientId !== null || accountId !== undefined);
  const [list, accounts, proposals] = await Promise.all([
    loadList(actor, filters, listAchRules, tallyAchRules),
    keeps ? accountChoices(actor, 'keep_ach_rules') : [],
    offersProposals ? countProposals(actor, { accountId }) : 0,
  ]);
  const rows = await Promise.all(list.data.map((rule) => toRow(actor, rule)));
  const empty = filters.narrowed ? (
    <NoMatch noun="rules" filters={filters} resetHref="/ach/rules" />
  ) : (
    <EmptyState kind="nothing-yet" title="No ACH rules yet">
      Add a rule for each company that may debit your accounts. Any other debit becomes an exception.
    </EmptyState>
  );

  return (
    <>
      <PageHeader
        title="ACH authorization rules"
        description="A debit that no rule allows becomes an exception. A block beats an allow."
        actions={accounts.length > 0 && <AddRuleButton accounts={accounts} accountId={accountId} />}
      />
      {proposals > 0 && (
        <Notice
          title={`${countOf(proposals, 'starter rule')} to review`}
          action={
            <ButtonLink size="sm" href={hrefWith('/ach/rules/proposals', {}, { accountId })}>
              Review starter rules
            </ButtonLink>
          }
        >
          Drawn from debits that were paid before, and that no rule covers yet.
        </Notice>
      )}
      <FilterBar errors={filters.errors}>
        <AccountFilter actor={actor} />
        <Field name="originator" label="Originator or company ID" className="col-span-2">
          <Input />
        </Field>
        <Field name="action" label="Rule">
          <Select>
            <Options labels={{ allow: 'Allow', block: 'Block' }} blank="Any" />
          </Select>
        </Field>
        <Field name="state" label="Status">
          <Select>
            <Options labels={RULE_STATE_LABELS} blank="Current" />
          </Select>
        </Field>
      </FilterBar>
      <Card flush>
        <RuleTable {...list} data={rows} empty={empty} />
      </Card>
    </>
  );
});
