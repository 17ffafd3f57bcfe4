import type { ReactNode } from 'react';
import { Amount } from '@/components/ui/amount';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { Stat, StatRow } from '@/components/ui/stat';
import { Tabs } from '@/components/ui/tabs';
import type { Page } from '@/lib/core/page';
import { countOf, formatCount } from '@/lib/core/text';
import type { ItemResult, PresentedItemView } from '@/lib/presentment/list-presented-items';
import type { PresentmentFileView } from '@/lib/presentment/presentment-file-view';
import { ITEM_RESULT_LABELS } from './item-results';
import { PresentedItemTable } from './presented-item-table';

interface MatchResultsProps {
  file: PresentmentFileView;
  /** The tab that is open, or undefined for all items. */
  result: ItemResult | undefined;
  items: Page<PresentedItemView>;
}

export function MatchResults({ file, result, items }: MatchResultsProps): ReactNode {
  const counts = new Map<ItemResult | undefined, number>([
    [undefined, file.itemCount],
    ['exception', file.exceptionCount],
    ['matched', file.matchedCount],
    ['unknown_account', file.unknownAccountCount],
    ['no_service', file.noServiceCount],
    ['repeat', file.repeatCount],
  ]);
  const tabs = [...counts]
    .filter(([, count]) => count > 0)
    .map(([name, count]) => ({
      href: `/presentment/${file.id}${name ? `?result=${name}` : ''}`,
      label: name ? ITEM_RESULT_LABELS[name] : 'All items',
      count,
      current: name === result,
    }));

  return (
    <>
      <StatRow>
        <Stat
          label="Items"
          figure={formatCount(file.itemCount)}
          detail={<Amount cents={file.totalCents} />}
        />
        <Stat label="Matched" figure={formatCount(file.matchedCount)} detail="Paid as issued" />
        <Stat label="Exceptions" figure={formatCount(file.exceptionCount)} detail="Sent to clients" />
        <Stat label="Ignored" figure={formatCount(file.ignoredCount)} detail="Not checked" />
      </StatRow>
      {file.unknownAccountCount > 0 && (
        <Notice tone="warning">
          {countOf(file.unknownAccountCount, 'item is', 'items are')} drawn on an account that Positive Pay
          does not know.
        </Notice>
      )}
      <Tabs label="Items by result" tabs={tabs} />
      <Card flush>
        <PresentedItemTable
          {...items}
          count={counts.get(result)}
          totalCents={result ? undefined : file.totalCents}
        />
      </Card>
    </>
  );
}
