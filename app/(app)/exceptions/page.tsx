import type { Metadata } from 'next';
import { Desk } from '@/components/exceptions/desk';
import { DeskAccountPicker } from '@/components/exceptions/desk-account-picker';
import { DeskNotices } from '@/components/exceptions/desk-notices';
import { DeskStats } from '@/components/exceptions/desk-stats';
import { rightsOn } from '@/components/exceptions/rights';
import { hrefWith } from '@/components/page/href-with';
import { PAGE_ROWS } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import { accountChoices } from '@/lib/clients/account-choices';
import { parseInput } from '@/lib/core/inputs';
import { type DeskPile, listDesk, summarizeDesk } from '@/lib/exceptions/get-desk';
import { viewException } from '@/lib/exceptions/get-exception';
import { exceptionFilterSchema } from '@/lib/exceptions/list-exceptions';

export const metadata: Metadata = { title: 'Exceptions' };

const deskFilterSchema = exceptionFilterSchema.pick({
  accountId: true,
  clientId: true,
  sort: true,
  order: true,
  cursor: true,
});

const PILE_LABELS: Record<DeskPile, string> = { undecided: 'Needs a decision', decided: 'Decided' };

export default signedInPage(async ({ actor, search }) => {
  const filter = { ...parseInput(deskFilterSchema, search), limit: PAGE_ROWS };
  const [summary, everything, accounts] = await Promise.all([
    summarizeDesk(actor, filter),
    summarizeDesk(actor),
    accountChoices(actor, 'view'),
  ]);
  const { undecided, toPay, toReturn } = summary;
  const decided = { count: toPay.count + toReturn.count, totalCents: toPay.totalCents + toReturn.totalCents };
  const tallies = { undecided, decided };
  const natural = undecided.count === 0 && decided.count > 0 ? 'decided' : 'undecided';
  const pile = search.pile === 'decided' || search.pile === 'undecided' ? search.pile : natural;

  const page = await listDesk(actor, pile, filter);
  const opened = search.item
    ? (page.data.find(({ id }) => id === search.item) ?? (await viewException(actor, search.item)))
    : undefined;
  const rights = [...page.data, ...(opened ? [opened] : [])].map(
    (exception) => [exception.id, rightsOn(actor, exception)] as const,
  );
  const empty =
    pile === 'undecided' ? (
      <EmptyState kind="all-done" title="Nothing needs a decision" />
    ) : (
      <EmptyState kind="nothing-yet" title="Nothing has been decided yet" />
    );

  return (
    <>
      <PageHeader
        title="Exceptions"
        description="Items that do not match your issued checks or ACH rules. Pay or return each before the cutoff."
        actions={<DeskAccountPicker accounts={accounts} />}
      />
      <Desk
        list={{ ...page, ...tallies[pile], empty }}
        requested={opened}
        rights={Object.fromEntries(rights)}
        overview={
          <>
            <DeskNotices summary={summary} hiddenCount={everything.undecided.count - undecided.count} />
            <DeskStats summary={summary} />
          </>
        }
        tabs={
          <Tabs
            label="Exceptions"
            tabs={(['undecided', 'decided'] as const).map((name) => ({
              href: hrefWith('/exceptions', search, { pile: name, item: undefined }),
              label: PILE_LABELS[name],
              count: tallies[name].count,
              current: name === pile,
            }))}
          />
        }
      />
    </>
  );
});
