import type { Actor } from '@/lib/access/actor';
import { bankToday } from '@/lib/bank/bank-today';
import type { AccountFilter } from '@/lib/clients/account-filter';
import { clientOfSearch } from '@/lib/clients/client-of-search';
import { maskAccount } from '@/lib/core/identifiers';
import { formatDecimal } from '@/lib/core/money';
import type { Page } from '@/lib/core/page';
import type { Download } from '@/lib/files/read-stored-file';
import { type CsvRow, writeCsv } from '@/lib/formats/write-csv';
import { type AccountBlocks, reportBlocks } from './report-blocks';
import type { AchRuleView } from './rule-view';

type Cells<Row> = Record<string, (row: Row) => CsvRow[number]>;

const ACCOUNT_CELLS: Cells<AccountBlocks> = {
  client: ({ clientName }) => clientName,
  account: ({ account }) => maskAccount(account),
  nickname: ({ accountNickname }) => accountNickname,
  ach_service: ({ achService }) => (achService ? 'on' : 'off'),
  default_decision: ({ defaultDecision }) => defaultDecision,
};

const RULE_CELLS: Cells<AchRuleView> = {
  action: ({ action }) => action,
  direction: ({ direction }) => direction,
  company_id: ({ companyId }) => companyId,
  company_name: ({ companyName }) => companyName,
  sec_code: ({ secCode }) => secCode,
  max_amount: ({ maxAmountCents }) => (maxAmountCents === null ? null : formatDecimal(maxAmountCents)),
  max_count: ({ maxCount }) => maxCount,
  count_period: ({ countPeriod }) => countPeriod,
  start_date: ({ startDate }) => startDate,
  end_date: ({ endDate }) => endDate,
  times_used: ({ use }) => use.count,
  last_used: ({ use }) => use.lastDate,
  times_over_limit: ({ use }) => use.overLimitCount,
  notes: ({ notes }) => notes,
};

function rowsOf(account: AccountBlocks): CsvRow[] {
  const lead = Object.values(ACCOUNT_CELLS).map((cell) => cell(account));
  const rules = account.rules.length > 0 ? account.rules : [null];
  return rules.map((rule) => [...lead, ...Object.values(RULE_CELLS).map((cell) => rule && cell(rule))]);
}

/** A row for each rule in force, and one for each account that has none. */
export async function blocksCsv(actor: Actor, filter: AccountFilter): Promise<Download> {
  // Read before the download starts, so that a refusal can still be the answer.
  const first = await reportBlocks(actor, filter);
  async function* batches(): AsyncGenerator<CsvRow[]> {
    let page: Page<AccountBlocks> = first;
    yield page.data.flatMap(rowsOf);
    while (page.nextCursor) {
      page = await reportBlocks(actor, { ...filter, cursor: page.nextCursor });
      yield page.data.flatMap(rowsOf);
    }
  }
  return {
    name: `ach-filters-and-blocks-${await bankToday()}.csv`,
    bytes: writeCsv(Object.keys({ ...ACCOUNT_CELLS, ...RULE_CELLS }), batches()),
    audit: {
      action: 'export.downloaded',
      subjectId: 'ach-blocks',
      clientId: await clientOfSearch(actor, filter),
      summary: 'Downloaded the report of ACH filters and blocks',
    },
  };
}
