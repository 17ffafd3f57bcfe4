import type { Column } from '@/components/data-table/column';
import { Amount } from '@/components/ui/amount';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { itemName, REASON_LABELS } from '@/lib/exceptions/vocabulary';

export const ITEM_COLUMN: Column<ExceptionView> = {
  id: 'serial',
  header: 'Item',
  cell: itemName,
  sortable: true,
};

export const AMOUNT_COLUMN: Column<ExceptionView> = {
  id: 'amount',
  header: 'Amount',
  cell: (exception) => <Amount cents={exception.amountCents} />,
  align: 'right',
  sortable: 'desc',
  phone: 'figure',
};

export function reasonsOf({ reasons }: ExceptionView): string {
  return reasons.map((reason) => REASON_LABELS[reason]).join(', ');
}
