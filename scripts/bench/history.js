import { DAYS } from './bank.js';
import { PAYEE_TAILS, SURNAMES } from './checks.js';

const HISTORY_DAYS = 360;
const [SMALL_CLIENTS, ACCOUNTS_EACH] = [200, 5];

/** The day of row `n` of `$1`, from a year ago up to a month ago. */
const DAY = `('${DAYS.issued}'::date - 15 - ((($1 - n) * ${HISTORY_DAYS}::bigint) / $1)::integer)`;

function addSmallClients(bank) {
  return bank.query(`
    WITH added AS (
      INSERT INTO clients (id, name, created_at)
      SELECT gen_random_uuid(), 'Client ' || n, '2025-01-01' FROM generate_series(1, ${SMALL_CLIENTS}) n RETURNING id)
    INSERT INTO accounts (id, client_id, number, canonical_number, nickname, cutoff_time, created_at)
    SELECT gen_random_uuid(), id, number, number, 'Operating', '12:00', '2025-01-01'
    FROM (SELECT id, (5200000000 + row_number() OVER ())::text AS number FROM added, generate_series(1, ${ACCOUNTS_EACH})) each
    RETURNING id, client_id AS "clientId"`);
}

/** Every fifth row is the large client's. `$2` and `$3` list its and the others'. */
const ownerOf = (row) => `CASE WHEN ${row} % 5 = 0
  THEN ($2::uuid[])[1 + ${row} / 5 % cardinality($2)] ELSE ($3::uuid[])[1 + ${row} / 5 % cardinality($3)] END`;

/** Checks come in runs of a hundred on one account. Three in five have been paid. */
function addChecks(bank, count, accountIds) {
  return bank.query(
    `INSERT INTO issued_checks (account_id, serial, state, was_issued, amount_cents, issue_date, payee, presence, paid_date)
     SELECT ${ownerOf('(n / 100)')}, n, 'issued', true, 100 + abs(hashint4(n) % 2500000), ${DAY},
       ($4::jsonb ->> abs(hashint4(n + 1) % jsonb_array_length($4))) || ' ' || ($5::jsonb ->> abs(hashint4(-n) % jsonb_array_length($5))),
       (CASE WHEN n % 5 < 3 THEN 'paid' ELSE 'none' END)::presence, CASE WHEN n % 5 < 3 THEN ${DAY} + 7 END
     FROM generate_series(1, $1::integer) n`,
    [count, ...accountIds, JSON.stringify(SURNAMES), JSON.stringify(PAYEE_TAILS)],
  );
}

/** Answers with the ID of an empty presentment file. */
export async function addPresentmentFile(bank) {
  const [{ id }] = await bank.query(`
    WITH stored AS (INSERT INTO stored_files (id, sha256) VALUES (gen_random_uuid(), gen_random_uuid()) RETURNING *)
    INSERT INTO presentment_files (id, name, sha256, channel, status, uploader_kind, uploader_name, received_at)
    SELECT id, 'earlier.csv', sha256, 'api', 'processed', 'system', 'Core', '${DAYS.issued}' FROM stored RETURNING id`);
  return id;
}

/** An item for each paid check. One in thirty was an exception, and has been reported to the core. */
async function addItems(bank) {
  await bank.query(
    `INSERT INTO paid_items (file_id, position, line, account_id, serial, amount_cents, posted_date, reference, disposition, booked_date)
     SELECT $1, serial, serial, account_id, serial, amount_cents, paid_date, serial,
       (CASE WHEN serial % 50 = 0 THEN 'paid' ELSE 'matched' END)::disposition, paid_date
     FROM issued_checks WHERE presence = 'paid'`,
    [await addPresentmentFile(bank)],
  );
  await bank.query(`
    WITH stored AS (INSERT INTO stored_files (id, sha256) VALUES (gen_random_uuid(), '') RETURNING id),
    report AS (
      INSERT INTO outgoing_files (id, kind, name, business_date, number, item_count, total_cents, created_at)
      SELECT id, 'decisions', 'earlier.csv', '${DAYS.issued}', 1, 0, 0, '${DAYS.issued}' FROM stored RETURNING id)
    INSERT INTO exceptions (item_id, account_id, kind, serial, amount_cents, reasons, state, decision, deadline, late,
      opened_at, closed_at, decision_file_id)
    SELECT item.id, account_id, kind, serial, amount_cents, '{over_limit}', 'decided', 'pay', deadline, false,
      posted_date, deadline, report.id
    FROM paid_items item, report, LATERAL (SELECT posted_date + interval '42 hours' AS deadline) due
    WHERE disposition = 'paid'`);
}

function addIssueFiles(bank, count, clientIds) {
  return bank.query(
    `WITH files AS (SELECT gen_random_uuid() AS id, n, ${ownerOf('n')} AS client_id FROM generate_series(1, $1::integer) n),
     stored AS (INSERT INTO stored_files (id, sha256) SELECT id, id FROM files),
     first_accounts AS (SELECT DISTINCT ON (client_id) client_id, id AS account_id FROM accounts),
     listed AS (
       INSERT INTO issue_file_accounts (file_id, account_id, item_count, total_cents)
       SELECT id, account_id, 100, 1000000 FROM files JOIN first_accounts USING (client_id))
     INSERT INTO issue_files (id, client_id, name, sha256, channel, status, layout_id, mapping_name, mapping_definition, options,
       permitted_account_ids, item_count, total_cents, loaded_count, uploader_kind, uploader_name, received_at, processed_at)
     SELECT id, client_id, 'run-' || n || '.csv', id, 'sftp', 'processed', 'standard-csv', 'Standard CSV', '{}', '{}',
       '{}', 100, 1000000, 100, 'api_key', 'Payables', ${DAY}, ${DAY}
     FROM files`,
    [count, ...clientIds],
  );
}

/** They stand before the start of each chain, at negative positions. They are only read as pages. */
function addAuditEntries(bank, count, clientIds) {
  return bank.query(
    `INSERT INTO audit_entries (at, actor_kind, actor_name, client_id, action, subject_type, subject_id, summary, position, hash)
     SELECT ${DAY}, 'api_key', 'Payables', ${ownerOf('n')}, 'issue_file.submitted', 'issue_file', gen_random_uuid(),
       'Submitted the issued check file “run-' || n || '.csv”', -n, encode(sha256(int4send(n)), 'hex')
     FROM generate_series(1, $1::integer) n`,
    [count, ...clientIds],
  );
}

/** Indexes that enforce nothing are quicker built afterwards. */
async function withoutPlainIndexes(bank, work) {
  const indexes = await bank.query(`
    SELECT indexrelid::regclass::text AS name, pg_get_indexdef(indexrelid) AS definition FROM pg_index
    WHERE NOT indisunique AND indrelid::regclass::text IN ('issued_checks', 'paid_items', 'audit_entries')`);
  for (const { name } of indexes) await bank.query(`DROP INDEX ${name}`);
  await bank.query('SET session_replication_role = replica');
  await work();
  await bank.query('RESET session_replication_role');
  for (const { definition } of indexes) await bank.query(definition);
}

/** A year of a large bank's work, written straight into its tables. A fifth of it is the large client's. */
export async function addHistory(bank, large, checkCount) {
  const others = await addSmallClients(bank);
  const clientIds = [[large.id], [...new Set(others.map(({ clientId }) => clientId))]];
  await withoutPlainIndexes(bank, async () => {
    await addChecks(
      bank,
      checkCount,
      [large.accounts, others].map((accounts) => accounts.map(({ id }) => id)),
    );
    await addItems(bank);
    await addIssueFiles(bank, Math.ceil(checkCount / 100), clientIds);
    await addAuditEntries(bank, Math.ceil(checkCount / 10), clientIds);
  });
}
