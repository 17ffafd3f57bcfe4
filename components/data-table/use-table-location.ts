import { parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import { useTransition } from 'react';
import type { Sort } from './column';

const PARSERS = {
  sort: parseAsString,
  order: parseAsStringLiteral(['asc', 'desc']),
  cursor: parseAsString,
};

interface TableLocation {
  sort: Sort | undefined;
  /** True until the server has answered with the rows for the new address. */
  pending: boolean;
  sortBy: (sort: Sort) => void;
  goTo: (cursor: string | null) => void;
  paged: boolean;
}

/** A table's sort and page, kept in the URL. */
export function useTableLocation(defaultSort: Sort | undefined, prefix: string | undefined): TableLocation {
  const [pending, startTransition] = useTransition();
  const [{ sort, order, cursor }, setParameters] = useQueryStates(PARSERS, {
    shallow: false,
    history: 'push',
    startTransition,
    urlKeys: prefix
      ? { sort: `${prefix}Sort`, order: `${prefix}Order`, cursor: `${prefix}Cursor` }
      : undefined,
  });
  const id = sort ?? defaultSort?.id;

  return {
    sort: id === undefined ? undefined : { id, order: order ?? defaultSort?.order ?? 'asc' },
    pending,
    sortBy: (next) => void setParameters({ sort: next.id, order: next.order, cursor: null }),
    goTo: (next) => void setParameters({ cursor: next }),
    paged: cursor !== null,
  };
}
