import { type Cell, FlexRender, type Row as ModelRow } from '@tanstack/react-table';
import { clsx } from 'clsx';
import type { MouseEvent, ReactNode } from 'react';
import { Checkbox } from '@/components/ui/checkbox';
import { Link } from '@/components/ui/link';
import type { PhoneRole, TableRow } from './column';
import type { Features } from './table-model';

const STACKED: Record<PhoneRole, string> = {
  title: 'col-start-1 row-start-1 font-medium',
  figure: 'col-start-2 row-start-1 @max-2xl:font-medium',
  subtitle: 'order-1 col-span-2',
  detail: 'order-2 col-span-2 justify-between gap-4 @max-2xl:flex @max-2xl:text-right @max-2xl:text-sm',
  hidden: '@max-2xl:hidden',
};

/** Laying the link over the whole row instead would stop people from selecting a number to copy it. */
function followRowLink({ target, currentTarget, nativeEvent }: MouseEvent): void {
  // React also bubbles clicks from a dialog that a cell has opened.
  if (!(target instanceof Element) || !currentTarget.contains(target)) return;
  if (target.closest('a, button, input, label, select, textarea, [data-selection]')) return;
  if (window.getSelection()?.type === 'Range') return;
  currentTarget.querySelector('[data-row-link]')?.dispatchEvent(new window.MouseEvent('click', nativeEvent));
}

interface BodyRowProps<Row extends TableRow> {
  row: ModelRow<Features, Row>;
  href: string | undefined;
  keepScroll: boolean;
  active: boolean;
  /** Present when the table has checkboxes. */
  selectionLabel: string | undefined;
}

export function BodyRow<Row extends TableRow>({
  row,
  href,
  keepScroll,
  active,
  selectionLabel,
}: BodyRowProps<Row>): ReactNode {
  const selectable = selectionLabel !== undefined;
  return (
    <tr
      aria-current={active || undefined}
      onClick={href === undefined ? undefined : followRowLink}
      className={clsx(
        'relative break-inside-avoid grid-cols-[minmax(0,1fr)_auto] gap-x-4 gap-y-1 @max-2xl:grid @max-2xl:py-3 @max-2xl:pr-4',
        selectable ? '@max-2xl:pl-11' : '@max-2xl:pl-4',
        href !== undefined && 'cursor-pointer',
        row.getIsSelected() ? 'bg-accent-soft/70' : active ? 'bg-sunken' : href && 'hover:bg-canvas',
        active && 'shadow-[inset_2px_0_var(--color-accent)]',
      )}
    >
      {selectable && (
        <td data-selection className="top-2.5 left-4 cursor-default @max-2xl:absolute @2xl:pl-4 print:hidden">
          <Checkbox
            label={`Select ${selectionLabel}`}
            hideLabel
            checked={row.getIsSelected()}
            disabled={!row.getCanSelect()}
            onChange={row.getToggleSelectedHandler()}
          />
        </td>
      )}
      {row.getAllCells().map((cell) => (
        <BodyCell key={cell.id} cell={cell} href={href} keepScroll={keepScroll} />
      ))}
    </tr>
  );
}

interface BodyCellProps<Row extends TableRow> extends Pick<BodyRowProps<Row>, 'href' | 'keepScroll'> {
  cell: Cell<Features, Row>;
}

function BodyCell<Row extends TableRow>({ cell, href, keepScroll }: BodyCellProps<Row>): ReactNode {
  const { header, hideHeader, align, width, phone = 'detail' } = cell.column.columnDef.meta ?? {};
  const content = <FlexRender cell={cell} />;
  return (
    <td
      className={clsx(
        'wrap-anywhere @2xl:px-1.5 @2xl:py-2.5 @2xl:first:pl-4 @2xl:last:pr-4 @4xl:px-3',
        STACKED[phone],
        align === 'right' && 'text-right tabular-nums',
        (width ?? 'fit') === 'fit' && '@2xl:whitespace-nowrap',
      )}
    >
      {phone === 'detail' && !hideHeader && <span className="shrink-0 text-muted @2xl:hidden">{header}</span>}
      {phone === 'title' && href !== undefined ? (
        <Link
          data-row-link
          href={href}
          scroll={!keepScroll}
          className="block w-fit rounded-xs text-accent underline-offset-3 hover:underline"
        >
          {content}
        </Link>
      ) : (
        <div className={clsx('min-w-0', hideHeader && 'grow')}>{content}</div>
      )}
    </td>
  );
}
