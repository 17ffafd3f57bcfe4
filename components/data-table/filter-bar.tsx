'use client';

import { clsx } from 'clsx';
import { ChevronDown, Search } from 'lucide-react';
import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { type ReactNode, useId, useLayoutEffect, useRef, useState, useTransition } from 'react';
import { Button } from '@/components/ui/button';
import { FormContext } from '@/components/ui/form-context';
import type { FieldErrors } from '@/lib/core/errors';
import { filtersOf, withAssumed, withFilters } from './filter-query';
import { controlsIn, showValues } from './form-controls';

interface FilterBarProps {
  /** Less-used fields, folded away until one of them is set. */
  more?: ReactNode;
  /** What the server could not read, by parameter name. */
  errors?: FieldErrors;
  submitLabel?: string;
  /** What the server takes for a parameter that the address leaves out, as a query string. */
  assumed?: string;
  /** Fields, each named for its parameter. */
  children: ReactNode;
}

export function FilterBar({
  more,
  errors,
  submitLabel = 'Search',
  assumed = '',
  children,
}: FilterBarProps): ReactNode {
  const router = useRouter();
  const pathname = usePathname();
  const filters = withAssumed(filtersOf(useSearchParams().toString()), assumed);
  const [pending, startTransition] = useTransition();
  const [expanded, setExpanded] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  const folded = useRef<HTMLDivElement>(null);
  const foldedId = useId();

  // The back button and links change the filters too.
  useLayoutEffect(() => {
    const values = new URLSearchParams(filters);
    for (const control of controlsIn(form.current)) showValues(control, values.getAll(control.name));
    if (controlsIn(folded.current).some(({ name }) => values.has(name))) setExpanded(true);
  }, [filters]);

  function search(values: FormData): void {
    const names = controlsIn(form.current).map(({ name }) => name);
    // The router's copy of the query lacks a sort that is still loading; the address bar has it.
    const query = withFilters(window.location.search, names, values);
    startTransition(() => {
      router.push(`${pathname}?${query}`, { scroll: false });
    });
  }

  function reset(): void {
    const values = new URLSearchParams(assumed);
    for (const control of controlsIn(form.current)) showValues(control, values.getAll(control.name));
    search(new FormData());
  }

  return (
    <form
      ref={form}
      role="search"
      aria-label="Filters"
      autoComplete="off"
      data-filtering={pending || undefined}
      onSubmit={(event) => {
        event.preventDefault();
        search(new FormData(event.currentTarget));
      }}
      className="@container rounded-lg border bg-surface p-4"
    >
      <div className="grid grid-cols-2 items-start gap-x-4 gap-y-3 @2xl:grid-cols-4 @5xl:grid-cols-6">
        <FormContext value={{ errors, defaultValues: Object.fromEntries(new URLSearchParams(filters)) }}>
          {children}
          <div ref={folded} id={foldedId} hidden={!expanded} className="contents">
            {more}
          </div>
        </FormContext>
        {/* In the last two columns, so that they share the fields' last line where it has room. */}
        <div className="col-span-2 col-end-[-1] flex flex-wrap items-center gap-2 self-end @2xl:justify-end print:hidden">
          <Button type="submit" variant="primary" icon={<Search />} pending={pending}>
            {submitLabel}
          </Button>
          <Button onClick={reset}>Reset</Button>
          {more && (
            <Button
              variant="ghost"
              size="sm"
              aria-expanded={expanded}
              aria-controls={foldedId}
              onClick={() => {
                setExpanded(!expanded);
              }}
            >
              More filters
              <ChevronDown className={clsx('-mr-1 transition-transform', expanded && 'rotate-180')} />
            </Button>
          )}
        </div>
      </div>
    </form>
  );
}
