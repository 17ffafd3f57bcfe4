BEGIN;

-- What must hold whatever the code does.

ALTER TABLE bank
  ADD CONSTRAINT bank_is_single CHECK (id = 1),
  ADD CONSTRAINT bank_clock_is_sandbox_only CHECK (sandbox_now IS NULL OR mode <> 'live');

ALTER TABLE users ADD CONSTRAINT users_client_fits_role
  CHECK ((client_id IS NOT NULL) = (role IN ('client_user', 'client_admin')));

ALTER TABLE users ADD CONSTRAINT users_totp_is_whole
  CHECK ((totp_secret IS NULL) = (totp_enabled_at IS NULL));

ALTER TABLE api_keys ADD CONSTRAINT api_keys_client_fits_role
  CHECK ((client_id IS NOT NULL) = (role IN ('client_user', 'client_admin')));

ALTER TABLE api_keys ADD CONSTRAINT api_keys_are_bearer_or_ssh CHECK (num_nonnulls(key_hash, ssh_fingerprint) = 1);

ALTER TABLE mailboxes ADD CONSTRAINT mailboxes_have_one_for_the_bank CHECK ((client_id IS NULL) = (user_name = 'bank'));

ALTER TABLE entitlements ADD CONSTRAINT entitlements_have_one_holder
  CHECK (num_nonnulls(user_id, api_key_id) = 1);

ALTER TABLE issued_checks ADD CONSTRAINT issued_checks_in_range
  CHECK (serial BETWEEN 1 AND 999999999999999 AND amount_cents BETWEEN 0 AND 9999999999999);

ALTER TABLE downloads ADD CONSTRAINT downloads_have_bytes_while_ready
  CHECK ((file_id IS NOT NULL) = (state = 'ready'));

ALTER TABLE paid_items
  ADD CONSTRAINT paid_items_in_range
    CHECK (serial BETWEEN 1 AND 999999999999999 AND amount_cents BETWEEN 0 AND 9999999999999),
  ADD CONSTRAINT paid_items_are_booked_once_paid CHECK (CASE
    WHEN disposition IN ('matched', 'no_service') THEN booked_date IS NOT NULL
    WHEN disposition IN ('paid', 'backed_out') THEN true
    ELSE booked_date IS NULL END),
  ADD CONSTRAINT paid_items_have_an_account
    CHECK ((account_id IS NULL) = (disposition = 'unknown_account'));

ALTER TABLE item_images ADD CONSTRAINT item_images_are_kept_or_purged CHECK (num_nonnulls(bytes, purged_at) = 1);

ALTER TABLE issue_files ADD CONSTRAINT issue_files_account_for_every_row
  CHECK (status NOT IN ('processed', 'processed_with_exceptions') OR item_count = loaded_count + skipped_count);

ALTER TABLE presentment_files ADD CONSTRAINT presentment_files_account_for_every_item
  CHECK (status <> 'processed'
    OR item_count = matched_count + exception_count + unknown_account_count + no_service_count + repeat_count
      + reading_count);

ALTER TABLE exceptions
  ADD CONSTRAINT exceptions_have_a_reason CHECK (cardinality(reasons) > 0),
  ADD CONSTRAINT exceptions_decision_fits_state CHECK ((decision IS NULL) = (state = 'open')),
  ADD CONSTRAINT exceptions_return_has_a_reason
    CHECK ((return_reason IS NOT NULL) = (decision IS NOT DISTINCT FROM 'return')),
  ADD CONSTRAINT exceptions_closed_fits_state
    CHECK (state = 'decided' OR (closed_at IS NOT NULL) = (state IN ('defaulted', 'resolved')));

ALTER TABLE ach_rules
  ADD CONSTRAINT ach_rules_count_has_a_period CHECK ((max_count IS NULL) = (count_period IS NULL)),
  ADD CONSTRAINT ach_rules_end_after_they_start CHECK (end_date >= start_date);

ALTER TABLE approvals ADD CONSTRAINT approvals_need_a_second_person CHECK (reviewer_id <> requester_id);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% refused on %: %', TG_OP, TG_TABLE_NAME, TG_ARGV[0] USING ERRCODE = 'restrict_violation';
END
$$;

CREATE TRIGGER audit_entries_are_append_only
  BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_entries
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change('the audit log is append-only');

CREATE TRIGGER audit_chains_stay
  BEFORE DELETE OR TRUNCATE ON audit_chains
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change('the audit log is append-only');

CREATE TRIGGER audit_chains_only_grow
  BEFORE UPDATE ON audit_chains
  FOR EACH ROW WHEN (NEW.name <> OLD.name OR NEW.length <= OLD.length AND NEW IS DISTINCT FROM OLD)
  EXECUTE FUNCTION refuse_change('the audit log is append-only');

CREATE TRIGGER decisions_are_never_rewritten
  BEFORE UPDATE ON decisions
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change('a decision is history');

CREATE TRIGGER exceptions_have_one_outcome
  BEFORE UPDATE OF state, decision, return_reason, deadline, closed_at ON exceptions
  FOR EACH ROW WHEN (OLD.closed_at IS NOT NULL)
  EXECUTE FUNCTION refuse_change('the outcome is final');

CREATE TRIGGER exceptions_go_back_once
  BEFORE UPDATE OF return_file_id ON exceptions
  FOR EACH ROW WHEN (OLD.return_file_id IS NOT NULL OR OLD.closed_at IS NULL OR OLD.decision <> 'return')
  EXECUTE FUNCTION refuse_change('only a final return goes into a return file, and into one alone');

-- Numbers every X12 interchange that we write. ISA13 has nine digits.
CREATE SEQUENCE interchange_numbers AS integer MAXVALUE 999999999 CYCLE;

-- Compressing a file's bytes would cost an upload more time than the space is worth.
ALTER TABLE stored_file_chunks ALTER COLUMN bytes SET STORAGE EXTERNAL;

-- Presentment updates each check once, and may update a whole page of them in one statement. With room for
-- the new rows on their own page, that touches no index.
ALTER TABLE issued_checks SET (fillfactor = 45);

-- The planner guesses how common a searched payee is from this sample, and chooses its index by that.
ALTER TABLE issued_checks ALTER COLUMN payee SET STATISTICS 1000;

-- Recorded here, so that no crash can come between the change and Prisma's record of it.
DO $$ BEGIN
  UPDATE _prisma_migrations SET finished_at = now() WHERE finished_at IS NULL AND rolled_back_at IS NULL;
EXCEPTION WHEN undefined_table THEN NULL;
END $$;

COMMIT;
