import { useEffect, useState } from 'react';
import { type ApiQuery, apiUrl, toApiResult } from '@/components/api/call-api';
import { type Cents, sumCents } from '@/lib/core/money';
import type { Tally } from '@/lib/core/page';
import type { ListProps } from './data-table';

async function fetchTally(url: string, signal: AbortSignal): Promise<Tally | undefined> {
  const response = await fetch(url, { signal });
  return toApiResult<{ tally: Tally }>(response.status, await response.json()).answer?.tally;
}

/**
 * The count and total of a list that can hold millions of rows. They are asked for once the page is drawn,
 * so that it does not wait for them. Until they come, or if they do not, there are none.
 */
export function useLateTally(
  path: string,
  filter: ApiQuery,
  { data, nextCursor, previousCursor }: ListProps<{ amountCents: Cents }>,
): Tally | undefined {
  const [fetched, setFetched] = useState<{ url: string; tally: Tally | undefined }>();
  const url = apiUrl(path, {
    ...filter,
    sort: undefined,
    order: undefined,
    cursor: undefined,
    limit: 1,
    tally: true,
  });
  const isWhole = !nextCursor && !previousCursor;

  // New rows may follow a change, such as a void, so the list is counted again with them.
  useEffect(() => {
    if (isWhole) return;
    const asking = new AbortController();
    fetchTally(url, asking.signal).then(
      (tally) => setFetched({ url, tally }),
      () => undefined,
    );
    return () => asking.abort();
  }, [url, isWhole, data]);

  if (isWhole) return { count: data.length, totalCents: sumCents(data.map((row) => row.amountCents)) };
  return fetched?.url === url ? fetched.tally : undefined;
}
