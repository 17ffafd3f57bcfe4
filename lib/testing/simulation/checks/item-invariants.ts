import { db } from '@/lib/db/client';
import { sumOf } from '../model/state';
import { dollarsOf } from '../product/write-files';
import { miscounts } from './differences';
import { type Evidence, FATES } from './evidence';

const tallyOf = (items: { cents: number }[]) => `${items.length} for ${sumOf(items)} cents`;
const lineOf = (...facts: unknown[]) => facts.map((fact) => fact || '-').join(' ');

/** What was presented is counted from the files as they were sent, so an item that was dropped shows too. */
export function nothingIsLost({ model, items }: Evidence): string[] {
  const presented = model.itemFiles.flatMap(({ status, sent }) => (status === 'processed' ? sent : []));
  const accounted = items.filter(
    ({ file, disposition }) => file.status === 'processed' && disposition in FATES,
  );
  if (tallyOf(presented) === tallyOf(accounted)) return [];
  const parts = ['paid', 'returned', 'pending', 'ignored'].map(
    (fate) => `${fate} ${tallyOf(accounted.filter(({ disposition }) => FATES[disposition] === fate))}`,
  );
  return [`presented ${tallyOf(presented)}, but ${parts.join(', ')}`];
}

function isChosenDuplicate({ exception }: Evidence['items'][number]): boolean {
  if (!exception?.reasons.includes('duplicate_paid') || exception.answered) return false;
  const { state, decision, decisions } = exception;
  return state === 'decided' && decision === 'pay' && decisions[0].authorId !== null;
}

export async function nothingIsPaidTwice({ items }: Evidence): Promise<string[]> {
  const cleared = await db().issuedCheck.findMany({
    where: { state: 'cleared' },
    include: { account: true },
  });
  const payments = items.filter(
    (item) => item.serial && FATES[item.disposition] === 'paid' && !isChosenDuplicate(item),
  );
  const nameOf = ({ account, serial }) => `check ${account.number}/${serial}`;
  const checks = [...cleared, ...payments].map(nameOf);
  return miscounts('the payments', [...new Set(checks)], checks);
}

function faultOfOutcome(
  { exception, disposition }: Evidence['items'][number],
  now: number,
): string | undefined {
  const { state, decision, deadline, closedAt, decisions } = exception;
  const isOver = deadline.getTime() <= now || state === 'resolved';
  if (isOver !== (closedAt !== null)) return isOver ? 'has no outcome' : 'closed before its deadline';
  if (!isOver) return undefined;
  if (decisions[0]?.choice !== decision)
    return `ended in ${decision}, which is not the last word of its history`;
  if (FATES[disposition] !== { pay: 'paid', return: 'returned' }[decision])
    return `ended in ${decision}, but its item is ${disposition}`;
}

export function eachHasOneOutcome({ model, items, decisionRows }: Evidence): string[] {
  const raised = items.filter(({ exception }) => exception);
  const due = raised
    .filter(({ exception }) => exception.deadline.getTime() <= model.now)
    .map(({ account, serial, cents, reference, exception }) =>
      lineOf(
        account.number,
        serial,
        dollarsOf(cents),
        reference,
        exception.decision,
        exception.state,
        exception.returnReason,
      ),
    );
  const told = decisionRows.map((row) =>
    lineOf(
      row.account,
      row.check_number,
      row.amount,
      row.reference,
      row.decision,
      row.outcome,
      row.return_reason,
    ),
  );
  const faults = raised.flatMap((item) => {
    const fault = faultOfOutcome(item, model.now);
    return fault ? `exception ${item.key} ${fault}` : [];
  });
  return [...faults, ...miscounts('the decision files', due, told)];
}

/** A check goes back with its number as it was read, and an ACH entry with its trace number. */
export function eachReturnIsInOneFile({ items, returns, decisionRows }: Evidence): string[] {
  const due = items
    .filter(({ disposition }) => disposition === 'returned')
    .map(({ account, kind, serial, reference, cents, exception }) => {
      const asRead = exception?.misread ? exception.readSerial : serial;
      return lineOf(account.number, kind === 'ach' ? reference : asRead, cents);
    });
  const sent = returns.map(({ account, mark, cents }) => lineOf(Number(account), mark, cents));
  const promised = decisionRows
    .filter(({ decision }) => decision === 'return')
    .map((row) => lineOf(row.returned_in, row.amount, row.return_code));
  const kept = returns.map(({ file, cents, code }) => lineOf(file, dollarsOf(cents), code));
  return [
    ...miscounts('the return files', due, sent),
    ...miscounts('the file that the decisions name', promised, kept),
  ];
}
