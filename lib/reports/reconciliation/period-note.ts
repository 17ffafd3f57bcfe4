import { getBank } from '@/lib/bank/get-bank';
import { nextBankingDay } from '@/lib/core/banking-calendar';
import { formatDate } from '@/lib/core/dates';
import { firstOpenDay } from '@/lib/ledger/booking';
import type { ReportScope } from '../report';

export async function periodNote({ to, today }: ReportScope): Promise<string> {
  const bank = await getBank();
  return to < firstOpenDay(bank, today)
    ? `The books are closed through ${formatDate(to)}, so these figures will not change.`
    : `These figures can change until the end of ${formatDate(nextBankingDay(bank, to))}, when the books for ${formatDate(to)} close.`;
}
