import { invalid, invariant } from '@/lib/core/errors';
import { toTotalCents } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import { dateIn } from '@/lib/core/time-zone';
import { sql } from '@/lib/db/sql';
import { agreedParty, type Envelope, toElement } from '@/lib/formats/x12/interchange-writer';
import { type ClearedCheck, write821 } from '@/lib/formats/x12/write-821';
import { stampInterchange } from '@/lib/issues/acknowledgments/stamp-interchange';
import { findLatestParties } from '@/lib/issues/loading/interchange-claims';
import { paidChecks } from '@/lib/ledger/paid-checks';
import type { QueryRow } from '@/lib/reports/report';
import type { ExportFile, ExportFormat, ExportRequest } from '../export-format';
import { fromSnapshot } from '../from-snapshot';

/** Addressed as a reply to the client's own 828s, since its translator already knows those IDs. */
async function envelopeFor({ bank, client, now }: ExportRequest): Promise<Envelope> {
  const latest = await findLatestParties(client.id);
  return {
    ...(await stampInterchange(bank.timeZone, now)),
    sender: latest?.receiver ?? agreedParty(bank.routingNumber),
    receiver:
      latest?.sender ??
      agreedParty(
        toElement(client.name)
          .toUpperCase()
          .replace(/[^A-Z0-9]/g, '') || 'CLIENT',
      ),
    isTest: bank.mode !== 'live',
  };
}

function toCheck(row: QueryRow): ClearedCheck {
  const {
    account,
    posted_date: postedDate,
    serial = null,
    reference = null,
    issue_date: issueDate = null,
    payee = null,
  } = row;
  invariant(account && postedDate, 'a paid check has an account and a posted date');
  return { account, serial, amountCents: Number(row.amount_cents), postedDate, reference, issueDate, payee };
}

async function* toChecks(batches: AsyncIterable<QueryRow[]>): AsyncGenerator<ClearedCheck[]> {
  for await (const rows of batches) yield rows.map(toCheck);
}

async function prepare(request: ExportRequest): Promise<ExportFile> {
  const { actor, bank, client, now, from, to = dateIn(bank.timeZone, now) } = request;
  if (from === undefined) throw invalid('from', 'Give the first day of the period.');
  const accountIds = request.accounts.map(({ id }) => id);
  const cleared = sql`(SELECT * FROM ${paidChecks(accountIds)} paid WHERE booked_date BETWEEN ${from}::date AND ${to}::date)`;
  const envelope = await envelopeFor(request);

  return fromSnapshot(actor, async (snapshot) => {
    const sums = await snapshot.read(sql`
      SELECT account_id, count(*) AS count, sum(amount_cents) AS cents FROM ${cleared} cleared GROUP BY account_id`);
    const sumsByAccount = new Map(sums.map((sum) => [sum.account_id, sum]));
    const accounts = request.accounts.map(({ id, number, nickname }) => {
      const sum = sumsByAccount.get(id);
      return {
        number,
        name: nickname,
        count: Number(sum?.count ?? 0),
        totalCents: toTotalCents(BigInt(sum?.cents ?? 0)),
      };
    });
    const rows = snapshot.readInBatches(sql`
      SELECT number AS account, serial, amount_cents, posted_date, reference, issue_date, payee
      FROM ${cleared} cleared JOIN accounts ON accounts.id = account_id
      ORDER BY array_position(${accountIds}::uuid[], account_id), serial, item_id`);
    return {
      extension: 'edi',
      contents: countOf(
        accounts.reduce((total, { count }) => total + count, 0),
        'check',
      ),
      bytes: write821(envelope, {
        bank,
        clientName: client.name,
        from,
        to,
        accounts,
        checks: toChecks(rows),
      }),
    };
  });
}

export const CLEARED_CHECKS_EXPORT: ExportFormat = {
  id: 'x12-821',
  name: 'EDI X12 821, checks cleared',
  description: 'A Financial Information Report of each check paid in the period, in version 004010.',
  group: 'reconciliation',
  prepare,
};
