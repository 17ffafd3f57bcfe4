import type { Actor } from '@/lib/access/actor';
import { accountScope } from '@/lib/access/authorize';
import { describeAccount } from '@/lib/clients/account-label';
import { formatDollars } from '@/lib/core/money';
import { db } from '@/lib/db/client';
import type { ExceptionView } from '../exception-view';
import { amountSlip, serialsOneSlipFrom } from './slips';
import type { Suggestion } from './suggestion';

/** More candidates than this, as on a payroll of equal checks, is no evidence for any of them. */
const MOST_CANDIDATES = 3;

const OUTSTANDING = { state: 'issued', presence: 'none' } as const;

const toPayee = (payee: string | null): string => (payee ? `, to ${payee.replaceAll('|', ' ')},` : '');

export async function misreadSerial({
  accountId,
  serial,
  amountCents,
}: ExceptionView): Promise<Suggestion[]> {
  const near = serial === null ? undefined : { in: serialsOneSlipFrom(serial).map(BigInt) };
  const checks = await db().issuedCheck.findMany({
    where: { ...OUTSTANDING, accountId, amountCents, serial: near },
    orderBy: { serial: 'asc' },
    take: MOST_CANDIDATES + 1,
  });
  if (checks.length > MOST_CANDIDATES) return [];
  return checks.map((check) => ({
    cause: 'misread_serial',
    title: `This may be check ${check.serial}, misread`,
    evidence: `Check ${check.serial}${toPayee(check.payee)} is outstanding for the same ${formatDollars(amountCents)}${near ? ', and its number is one slip away' : ''}.`,
    checkId: String(check.id),
    serial: String(check.serial),
  }));
}

export function amountEncoding({ issued, amountCents }: ExceptionView): Suggestion[] {
  const slip = issued && amountSlip(issued.amountCents, amountCents);
  if (!issued || !slip) return [];
  const how = slip === 'swapped_digits' ? 'two digits swapped' : 'its decimal point moved';
  return [
    {
      cause: 'amount_encoding',
      title: 'The amount may have been keyed wrongly',
      evidence: `${formatDollars(amountCents)} is ${formatDollars(issued.amountCents)} with ${how}. An altered check can look the same.`,
    },
  ];
}

export async function sisterAccount(
  actor: Actor,
  { clientId, accountId, serial, amountCents }: ExceptionView,
): Promise<Suggestion[]> {
  if (serial === null) return [];
  const sisters = await db().account.findMany({
    where: { clientId, id: { ...accountScope(actor, 'view'), not: accountId } },
    select: { id: true },
  });
  const checks = await db().issuedCheck.findMany({
    where: {
      ...OUTSTANDING,
      accountId: { in: sisters.map(({ id }) => id) },
      serial: BigInt(serial),
      amountCents,
    },
    include: { account: true },
    take: MOST_CANDIDATES,
  });
  return checks.map(({ id, payee, account }) => ({
    cause: 'sister_account',
    title: 'It may have been recorded on the wrong account',
    evidence: `Check ${serial}${toPayee(payee)} is outstanding for the same amount on ${describeAccount(account)}.`,
    checkId: String(id),
  }));
}
