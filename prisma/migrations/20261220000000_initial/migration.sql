BEGIN;

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "public";

-- CreateEnum
CREATE TYPE "role" AS ENUM ('client_user', 'client_admin', 'bank_operator', 'teller', 'auditor', 'bank_admin');

-- CreateEnum
CREATE TYPE "permission" AS ENUM ('view', 'upload', 'add', 'void', 'approve', 'decide_checks', 'decide_ach', 'keep_ach_rules', 'keep_mappings', 'run_reports');

-- CreateEnum
CREATE TYPE "ach_action" AS ENUM ('allow', 'block');

-- CreateEnum
CREATE TYPE "ach_direction" AS ENUM ('debit', 'credit');

-- CreateEnum
CREATE TYPE "ach_purpose" AS ENUM ('payment', 'prenote', 'return', 'change');

-- CreateEnum
CREATE TYPE "ach_period" AS ENUM ('day', 'week', 'month', 'year');

-- CreateEnum
CREATE TYPE "approval_kind" AS ENUM ('upload', 'manual_issue', 'ach_rule', 'pay_decision');

-- CreateEnum
CREATE TYPE "approval_state" AS ENUM ('pending', 'approved', 'rejected', 'lapsed');

-- CreateEnum
CREATE TYPE "actor_kind" AS ENUM ('user', 'api_key', 'system');

-- CreateEnum
CREATE TYPE "x9_encoding" AS ENUM ('ebcdic', 'ascii');

-- CreateEnum
CREATE TYPE "x9_framing" AS ENUM ('prefixed', 'lines', 'bare');

-- CreateEnum
CREATE TYPE "bank_mode" AS ENUM ('live', 'sandbox', 'demo');

-- CreateEnum
CREATE TYPE "check_service" AS ENUM ('standard', 'payee', 'reverse', 'off');

-- CreateEnum
CREATE TYPE "download_state" AS ENUM ('queued', 'waiting', 'ready', 'failed', 'expired');

-- CreateEnum
CREATE TYPE "frequency" AS ENUM ('calendar_day', 'banking_day', 'weekly', 'monthly');

-- CreateEnum
CREATE TYPE "schedule_state" AS ENUM ('active', 'paused', 'stopped');

-- CreateEnum
CREATE TYPE "acknowledgment_kind" AS ENUM ('functional', 'application');

-- CreateEnum
CREATE TYPE "exception_reason" AS ENUM ('duplicate_paid', 'stop_payment', 'void', 'no_serial', 'paid_not_issued', 'amount_mismatch', 'future_dated', 'stale_dated', 'payee_mismatch', 'payee_unreadable', 'over_limit', 'reverse_review', 'ach_blocked', 'ach_unauthorized', 'ach_over_limit');

-- CreateEnum
CREATE TYPE "exception_state" AS ENUM ('open', 'awaiting_approval', 'decided', 'defaulted', 'resolved');

-- CreateEnum
CREATE TYPE "decision_choice" AS ENUM ('pay', 'return');

-- CreateEnum
CREATE TYPE "return_reason" AS ENUM ('counterfeit', 'altered', 'forged', 'duplicate', 'stale_dated', 'post_dated', 'stop_payment', 'encoding_error', 'refer_to_maker', 'unauthorized', 'revoked');

-- CreateEnum
CREATE TYPE "decision_source" AS ENUM ('person', 'request', 'approval', 'rejection', 'lapse', 'correction', 'default', 'late_issue');

-- CreateEnum
CREATE TYPE "outgoing_kind" AS ENUM ('check_returns', 'ach_returns', 'decisions');

-- CreateEnum
CREATE TYPE "weekday" AS ENUM ('monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday');

-- CreateEnum
CREATE TYPE "file_phase" AS ENUM ('reading', 'applying');

-- CreateEnum
CREATE TYPE "severity" AS ENUM ('error', 'warning');

-- CreateEnum
CREATE TYPE "outbound_kind" AS ENUM ('result', 'acknowledgment', 'scheduled', 'outgoing');

-- CreateEnum
CREATE TYPE "alert_kind" AS ENUM ('exceptions_waiting', 'cutoff_reminder', 'defaults_applied', 'all_clear', 'file_processed', 'file_rejected', 'file_missed', 'approval_waiting', 'approval_reviewed', 'download_ready', 'download_failed', 'webhook_failed', 'access_link', 'sign_in_changed');

-- CreateEnum
CREATE TYPE "mail_state" AS ENUM ('queued', 'sent', 'kept', 'failed', 'expired');

-- CreateEnum
CREATE TYPE "presentment_file_status" AS ENUM ('processing', 'processed', 'rejected', 'backed_out');

-- CreateEnum
CREATE TYPE "item_kind" AS ENUM ('check', 'ach');

-- CreateEnum
CREATE TYPE "payee_result" AS ENUM ('match', 'mismatch', 'unreadable');

-- CreateEnum
CREATE TYPE "disposition" AS ENUM ('matched', 'paid', 'pending', 'returned', 'unknown_account', 'no_service', 'repeat', 'backed_out');

-- CreateEnum
CREATE TYPE "image_side" AS ENUM ('front', 'back');

-- CreateEnum
CREATE TYPE "reading_state" AS ENUM ('queued', 'read', 'in_review', 'reviewed', 'settled');

-- CreateEnum
CREATE TYPE "issue_file_status" AS ENUM ('processing', 'awaiting_approval', 'processed', 'processed_with_exceptions', 'rejected', 'backed_out');

-- CreateEnum
CREATE TYPE "channel" AS ENUM ('web', 'api', 'sftp');

-- CreateEnum
CREATE TYPE "row_type" AS ENUM ('issue', 'void', 'stop', 'cleared', 'delete_issue', 'delete_void');

-- CreateEnum
CREATE TYPE "skip_reason" AS ENUM ('duplicate', 'already_paid', 'not_found');

-- CreateEnum
CREATE TYPE "check_state" AS ENUM ('issued', 'void', 'stopped', 'cleared', 'unissued');

-- CreateEnum
CREATE TYPE "presence" AS ENUM ('none', 'waiting', 'paid');

-- CreateEnum
CREATE TYPE "check_event_type" AS ENUM ('issue', 'void', 'stop', 'cleared', 'delete_issue', 'delete_void', 'edit', 'back_out');

-- CreateEnum
CREATE TYPE "back_out_state" AS ENUM ('queued', 'awaiting_approval', 'done', 'rejected', 'failed');

-- CreateEnum
CREATE TYPE "kept_reason" AS ENUM ('presented', 'changed');

-- CreateEnum
CREATE TYPE "sign_in_method" AS ENUM ('password', 'single_sign_on');

-- CreateEnum
CREATE TYPE "second_factor" AS ENUM ('app_code', 'recovery_code', 'provider');

-- CreateEnum
CREATE TYPE "second_factor_rule" AS ENUM ('optional', 'staff', 'everyone');

-- CreateEnum
CREATE TYPE "endpoint_state" AS ENUM ('active', 'paused', 'disabled');

-- CreateEnum
CREATE TYPE "delivery_state" AS ENUM ('queued', 'delivered', 'failed');

-- CreateTable
CREATE TABLE "users" (
    "id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "role" "role" NOT NULL,
    "client_id" UUID,
    "password_hash" TEXT,
    "totp_secret" TEXT,
    "totp_enabled_at" TIMESTAMPTZ(3),
    "totp_last_step" INTEGER,
    "oidc_issuer" TEXT,
    "oidc_subject" TEXT,
    "last_sign_in_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "disabled_at" TIMESTAMPTZ(3),

    CONSTRAINT "users_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "api_keys" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "role" "role" NOT NULL,
    "client_id" UUID,
    "key_hash" TEXT,
    "ssh_fingerprint" TEXT,
    "prefix" TEXT NOT NULL,
    "maker_id" UUID,
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "expires_at" TIMESTAMPTZ(3),
    "last_used_at" TIMESTAMPTZ(3),
    "revoked_at" TIMESTAMPTZ(3),
    "revoked_note" TEXT,

    CONSTRAINT "api_keys_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "entitlements" (
    "id" UUID NOT NULL,
    "user_id" UUID,
    "api_key_id" UUID,
    "account_id" UUID,
    "permissions" "permission"[],

    CONSTRAINT "entitlements_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "access_links" (
    "token_hash" TEXT NOT NULL,
    "user_id" UUID,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "used_at" TIMESTAMPTZ(3),

    CONSTRAINT "access_links_pkey" PRIMARY KEY ("token_hash")
);

-- CreateTable
CREATE TABLE "remembered_answers" (
    "actor_id" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "answer" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "remembered_answers_pkey" PRIMARY KEY ("actor_id","key")
);

-- CreateTable
CREATE TABLE "ach_entries" (
    "item_id" BIGINT NOT NULL,
    "company_id" TEXT NOT NULL,
    "company_name" TEXT NOT NULL,
    "sec_code" TEXT NOT NULL,
    "direction" "ach_direction" NOT NULL,
    "purpose" "ach_purpose" NOT NULL,
    "transaction_code" TEXT NOT NULL,
    "description" TEXT,
    "as_check" BOOLEAN NOT NULL DEFAULT false,
    "records" TEXT[],
    "rule_id" UUID,

    CONSTRAINT "ach_entries_pkey" PRIMARY KEY ("item_id")
);

-- CreateTable
CREATE TABLE "ach_rules" (
    "id" UUID NOT NULL,
    "account_id" UUID NOT NULL,
    "action" "ach_action" NOT NULL,
    "company_id" TEXT,
    "company_name" TEXT,
    "sec_code" TEXT,
    "direction" "ach_direction" NOT NULL DEFAULT 'debit',
    "max_amount_cents" BIGINT,
    "max_count" INTEGER,
    "count_period" "ach_period",
    "start_date" DATE,
    "end_date" DATE,
    "notes" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,
    "author_name" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "activated_at" TIMESTAMPTZ(3),
    "ended_at" TIMESTAMPTZ(3),

    CONSTRAINT "ach_rules_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "approvals" (
    "id" UUID NOT NULL,
    "client_id" UUID NOT NULL,
    "kind" "approval_kind" NOT NULL,
    "account_ids" UUID[],
    "summary" TEXT NOT NULL,
    "subject_id" UUID,
    "request" JSONB,
    "amount_cents" BIGINT NOT NULL,
    "state" "approval_state" NOT NULL DEFAULT 'pending',
    "requester_id" UUID NOT NULL,
    "requester_name" TEXT NOT NULL,
    "requested_at" TIMESTAMPTZ(3) NOT NULL,
    "reviewer_id" UUID,
    "reviewer_name" TEXT,
    "reviewed_at" TIMESTAMPTZ(3),
    "rejected_reason" TEXT,

    CONSTRAINT "approvals_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "audit_entries" (
    "id" BIGSERIAL NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "actor_kind" "actor_kind" NOT NULL,
    "actor_id" UUID,
    "actor_name" TEXT NOT NULL,
    "actor_role" "role",
    "address" TEXT,
    "client_id" UUID,
    "action" TEXT NOT NULL,
    "subject_type" TEXT NOT NULL,
    "subject_id" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "before" JSONB,
    "after" JSONB,
    "position" INTEGER NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "audit_entries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "audit_chains" (
    "name" TEXT NOT NULL,
    "length" INTEGER NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "audit_chains_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "bank" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "name" TEXT NOT NULL,
    "routing_number" TEXT NOT NULL,
    "other_routing_numbers" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "accent_color" TEXT,
    "time_zone" TEXT NOT NULL,
    "cutoff_time" TEXT NOT NULL DEFAULT '12:00',
    "closed_days" DATE[] DEFAULT ARRAY[]::DATE[],
    "mode" "bank_mode" NOT NULL,
    "sandbox_now" TIMESTAMPTZ(3),
    "reviews_payees" BOOLEAN NOT NULL DEFAULT false,
    "paid_check_codes" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "serial_leads_on_us" BOOLEAN NOT NULL DEFAULT false,
    "return_routing_number" TEXT,
    "return_encoding" "x9_encoding" NOT NULL DEFAULT 'ebcdic',
    "return_framing" "x9_framing" NOT NULL DEFAULT 'prefixed',
    "ach_operator_routing_number" TEXT,
    "intuit_bank_id" TEXT,
    "expected_files" JSONB NOT NULL DEFAULT '[]',
    "second_factor_rule" "second_factor_rule" NOT NULL DEFAULT 'optional',
    "session_idle_minutes" INTEGER NOT NULL DEFAULT 30,
    "session_hours" INTEGER NOT NULL DEFAULT 12,
    "client_passwords" BOOLEAN NOT NULL DEFAULT true,
    "history_days" INTEGER NOT NULL DEFAULT 90,
    "outstanding_years" INTEGER NOT NULL DEFAULT 7,
    "purge_images_after_days" INTEGER,
    "purge_files_after_days" INTEGER,

    CONSTRAINT "bank_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "bank_logo" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "png" BYTEA NOT NULL,
    "sha256" TEXT NOT NULL,
    "width" INTEGER NOT NULL,
    "height" INTEGER NOT NULL,

    CONSTRAINT "bank_logo_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "clients" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "approval_kinds" "approval_kind"[] DEFAULT ARRAY[]::"approval_kind"[],
    "approval_threshold_cents" BIGINT NOT NULL DEFAULT 0,
    "layout_id" TEXT,
    "mapping_id" UUID,
    "trial_passed_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "closed_at" TIMESTAMPTZ(3),

    CONSTRAINT "clients_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "accounts" (
    "id" UUID NOT NULL,
    "client_id" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "canonical_number" TEXT NOT NULL,
    "code" TEXT,
    "nickname" TEXT NOT NULL,
    "check_service" "check_service" NOT NULL DEFAULT 'standard',
    "ach_service" BOOLEAN NOT NULL DEFAULT false,
    "teller_service" BOOLEAN NOT NULL DEFAULT true,
    "default_decision" "decision_choice" NOT NULL DEFAULT 'return',
    "ach_default_decision" "decision_choice" NOT NULL DEFAULT 'return',
    "cutoff_time" TEXT NOT NULL,
    "stale_after_days" INTEGER NOT NULL DEFAULT 180,
    "review_amount_cents" BIGINT,
    "reverse_threshold_cents" BIGINT NOT NULL DEFAULT 0,
    "payee_start_date" DATE,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "closed_at" TIMESTAMPTZ(3),

    CONSTRAINT "accounts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "downloads" (
    "id" UUID NOT NULL,
    "client_id" UUID,
    "account_ids" UUID[],
    "title" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "first_day" DATE,
    "last_day" DATE,
    "owner_kind" "actor_kind" NOT NULL,
    "owner_id" UUID NOT NULL,
    "owner_name" TEXT NOT NULL,
    "schedule_id" UUID,
    "state" "download_state" NOT NULL DEFAULT 'queued',
    "reason" TEXT,
    "retry_at" TIMESTAMPTZ(3),
    "file_id" UUID,
    "file_name" TEXT,
    "media_type" TEXT,
    "item_count" INTEGER,
    "total_cents" BIGINT,
    "ordered_at" TIMESTAMPTZ(3) NOT NULL,
    "made_at" TIMESTAMPTZ(3),

    CONSTRAINT "downloads_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "schedules" (
    "id" UUID NOT NULL,
    "client_id" UUID,
    "account_id" UUID,
    "name" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "frequency" "frequency" NOT NULL,
    "next_day" DATE NOT NULL,
    "state" "schedule_state" NOT NULL DEFAULT 'active',
    "stop_reason" TEXT,
    "owner_kind" "actor_kind" NOT NULL,
    "owner_id" UUID NOT NULL,
    "owner_name" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "schedules_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "extract_layouts" (
    "id" UUID NOT NULL,
    "client_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "definition" JSONB NOT NULL,

    CONSTRAINT "extract_layouts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "extract_marks" (
    "layout_id" TEXT NOT NULL,
    "item_id" BIGINT NOT NULL,
    "download_id" UUID NOT NULL,

    CONSTRAINT "extract_marks_pkey" PRIMARY KEY ("item_id","layout_id")
);

-- CreateTable
CREATE TABLE "acknowledgments" (
    "id" UUID NOT NULL,
    "file_id" UUID NOT NULL,
    "kind" "acknowledgment_kind" NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "acknowledgments_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "interchange_claims" (
    "client_id" UUID NOT NULL,
    "sender_id" TEXT NOT NULL,
    "control_number" INTEGER NOT NULL,
    "sender_qualifier" TEXT NOT NULL,
    "sender_code" TEXT NOT NULL,
    "receiver_qualifier" TEXT NOT NULL,
    "receiver_id" TEXT NOT NULL,
    "receiver_code" TEXT NOT NULL,
    "file_id" UUID NOT NULL,

    CONSTRAINT "interchange_claims_pkey" PRIMARY KEY ("client_id","sender_id","control_number")
);

-- CreateTable
CREATE TABLE "exceptions" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "item_id" BIGINT NOT NULL,
    "account_id" UUID NOT NULL,
    "kind" "item_kind" NOT NULL,
    "serial" BIGINT,
    "amount_cents" BIGINT NOT NULL,
    "reasons" "exception_reason"[],
    "answered" BOOLEAN NOT NULL DEFAULT false,
    "issued_state" "check_state",
    "issued_amount_cents" BIGINT,
    "issued_date" DATE,
    "issued_payee" TEXT,
    "state" "exception_state" NOT NULL DEFAULT 'open',
    "decision" "decision_choice",
    "return_reason" "return_reason",
    "version" INTEGER NOT NULL DEFAULT 1,
    "deadline" TIMESTAMPTZ(3) NOT NULL,
    "late" BOOLEAN NOT NULL,
    "opened_at" TIMESTAMPTZ(3) NOT NULL,
    "closed_at" TIMESTAMPTZ(3),
    "misread" BOOLEAN NOT NULL DEFAULT false,
    "read_serial" BIGINT,
    "correction_done_at" TIMESTAMPTZ(3),
    "return_file_id" UUID,
    "decision_file_id" UUID,

    CONSTRAINT "exceptions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "decisions" (
    "id" BIGSERIAL NOT NULL,
    "exception_id" UUID NOT NULL,
    "source" "decision_source" NOT NULL,
    "choice" "decision_choice",
    "return_reason" "return_reason",
    "note" TEXT,
    "author_id" UUID,
    "author_name" TEXT,
    "author_role" "role",
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "decisions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "outgoing_files" (
    "id" UUID NOT NULL,
    "kind" "outgoing_kind" NOT NULL,
    "name" TEXT NOT NULL,
    "business_date" DATE NOT NULL,
    "number" INTEGER NOT NULL,
    "item_count" INTEGER NOT NULL,
    "total_cents" BIGINT NOT NULL,
    "by_hand_count" INTEGER NOT NULL DEFAULT 0,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "outgoing_files_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "file_expectations" (
    "id" UUID NOT NULL,
    "client_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "account_id" UUID,
    "mapping_id" UUID,
    "due_time" TEXT NOT NULL,
    "weekdays" "weekday"[],
    "next_look_at" TIMESTAMPTZ(3) NOT NULL,
    "last_missed_at" TIMESTAMPTZ(3),

    CONSTRAINT "file_expectations_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "stored_files" (
    "id" UUID NOT NULL,
    "size_bytes" INTEGER NOT NULL DEFAULT 0,
    "sha256" TEXT,
    "started_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "purged_at" TIMESTAMPTZ(3),

    CONSTRAINT "stored_files_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "stored_file_chunks" (
    "file_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "stored_file_chunks_pkey" PRIMARY KEY ("file_id","position")
);

-- CreateTable
CREATE TABLE "file_drafts" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "layout_id" TEXT,
    "owner_kind" "actor_kind" NOT NULL,
    "owner_id" UUID NOT NULL,
    "trial_number" INTEGER NOT NULL DEFAULT 0,
    "trial_request" JSONB,
    "trial_result" JSONB,
    "trial_problems" JSONB NOT NULL DEFAULT '[]',

    CONSTRAINT "file_drafts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "file_progress" (
    "file_id" UUID NOT NULL,
    "phase" "file_phase" NOT NULL,
    "bytes_read" INTEGER NOT NULL,
    "rows_read" INTEGER NOT NULL,

    CONSTRAINT "file_progress_pkey" PRIMARY KEY ("file_id")
);

-- CreateTable
CREATE TABLE "file_problems" (
    "file_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "severity" "severity" NOT NULL,
    "code" TEXT NOT NULL,
    "line" INTEGER,
    "field" TEXT,
    "value" TEXT,
    "message" TEXT NOT NULL,

    CONSTRAINT "file_problems_pkey" PRIMARY KEY ("file_id","position")
);

-- CreateTable
CREATE TABLE "mailboxes" (
    "id" UUID NOT NULL,
    "client_id" UUID,
    "user_name" TEXT NOT NULL,

    CONSTRAINT "mailboxes_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "inbound_folders" (
    "id" UUID NOT NULL,
    "mailbox_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "layout_id" TEXT,
    "mapping_id" UUID,
    "account_id" UUID,
    "waits_for_rename" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "inbound_folders_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "waiting_uploads" (
    "id" UUID NOT NULL,
    "folder_id" UUID NOT NULL,
    "key_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "seems_cut" BOOLEAN NOT NULL,
    "closed_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "waiting_uploads_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "outbound_files" (
    "id" UUID NOT NULL,
    "mailbox_id" UUID NOT NULL,
    "kind" "outbound_kind" NOT NULL,
    "name" TEXT NOT NULL,
    "stored_file_id" UUID NOT NULL,
    "issue_file_id" UUID,
    "download_id" UUID,
    "sender_id" UUID,
    "posted_at" TIMESTAMPTZ(3) NOT NULL,
    "fetched_at" TIMESTAMPTZ(3),
    "removed_at" TIMESTAMPTZ(3),

    CONSTRAINT "outbound_files_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "host_keys" (
    "type" TEXT NOT NULL,
    "public_key" TEXT NOT NULL,
    "private_key" TEXT NOT NULL,

    CONSTRAINT "host_keys_pkey" PRIMARY KEY ("type")
);

-- CreateTable
CREATE TABLE "mappings" (
    "id" UUID NOT NULL,
    "client_id" UUID,
    "name" TEXT NOT NULL,
    "definition" JSONB NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "mappings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "assigned_mappings" (
    "mapping_id" UUID NOT NULL,
    "client_id" UUID NOT NULL,

    CONSTRAINT "assigned_mappings_pkey" PRIMARY KEY ("mapping_id","client_id")
);

-- CreateTable
CREATE TABLE "alerts" (
    "id" BIGSERIAL NOT NULL,
    "user_id" UUID NOT NULL,
    "kind" "alert_kind" NOT NULL,
    "title" TEXT NOT NULL,
    "message" TEXT NOT NULL,
    "facts" JSONB NOT NULL,
    "path" TEXT NOT NULL,
    "in_product" BOOLEAN NOT NULL,
    "raised_at" TIMESTAMPTZ(3) NOT NULL,
    "read_at" TIMESTAMPTZ(3),

    CONSTRAINT "alerts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "alert_choices" (
    "user_id" UUID NOT NULL,
    "kind" "alert_kind" NOT NULL,
    "email" BOOLEAN NOT NULL,
    "in_product" BOOLEAN NOT NULL,

    CONSTRAINT "alert_choices_pkey" PRIMARY KEY ("user_id","kind")
);

-- CreateTable
CREATE TABLE "mails" (
    "id" BIGINT NOT NULL,
    "address" TEXT NOT NULL,
    "state" "mail_state" NOT NULL DEFAULT 'queued',
    "sealed_path" TEXT,
    "expires_at" TIMESTAMPTZ(3),
    "attempt_count" INTEGER NOT NULL DEFAULT 0,
    "next_attempt_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "last_failure" TEXT,

    CONSTRAINT "mails_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "cutoff_reminders" (
    "account_id" UUID NOT NULL,
    "deadline" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "cutoff_reminders_pkey" PRIMARY KEY ("account_id","deadline")
);

-- CreateTable
CREATE TABLE "presentment_files" (
    "id" UUID NOT NULL,
    "arrival" BIGSERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "channel" "channel" NOT NULL,
    "status" "presentment_file_status" NOT NULL DEFAULT 'processing',
    "item_count" INTEGER NOT NULL DEFAULT 0,
    "total_cents" BIGINT NOT NULL DEFAULT 0,
    "matched_count" INTEGER NOT NULL DEFAULT 0,
    "exception_count" INTEGER NOT NULL DEFAULT 0,
    "unknown_account_count" INTEGER NOT NULL DEFAULT 0,
    "no_service_count" INTEGER NOT NULL DEFAULT 0,
    "repeat_count" INTEGER NOT NULL DEFAULT 0,
    "reading_count" INTEGER NOT NULL DEFAULT 0,
    "mapping_definition" JSONB,
    "problem_count" INTEGER NOT NULL DEFAULT 0,
    "uploader_kind" "actor_kind" NOT NULL,
    "uploader_id" UUID,
    "uploader_name" TEXT NOT NULL,
    "uploader_role" "role",
    "received_at" TIMESTAMPTZ(3) NOT NULL,
    "processed_at" TIMESTAMPTZ(3),

    CONSTRAINT "presentment_files_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "paid_items" (
    "id" BIGSERIAL NOT NULL,
    "file_id" UUID,
    "position" INTEGER,
    "line" INTEGER,
    "kind" "item_kind" NOT NULL DEFAULT 'check',
    "account_id" UUID,
    "unknown_account_number" TEXT,
    "serial" BIGINT,
    "amount_cents" BIGINT NOT NULL,
    "posted_date" DATE NOT NULL,
    "reference" TEXT,
    "payee" TEXT,
    "payee_result" "payee_result",
    "disposition" "disposition" NOT NULL,
    "booked_date" DATE,
    "reversed_date" DATE,
    "repeats_id" BIGINT,

    CONSTRAINT "paid_items_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "item_images" (
    "item_id" BIGINT NOT NULL,
    "side" "image_side" NOT NULL,
    "bytes" BYTEA,
    "kept_at" TIMESTAMPTZ(3) NOT NULL,
    "purged_at" TIMESTAMPTZ(3),

    CONSTRAINT "item_images_pkey" PRIMARY KEY ("item_id","side")
);

-- CreateTable
CREATE TABLE "item_origins" (
    "item_id" BIGINT NOT NULL,
    "x9" JSONB NOT NULL,

    CONSTRAINT "item_origins_pkey" PRIMARY KEY ("item_id")
);

-- CreateTable
CREATE TABLE "payee_readings" (
    "item_id" BIGINT NOT NULL,
    "file_id" UUID NOT NULL,
    "account_id" UUID NOT NULL,
    "state" "reading_state" NOT NULL DEFAULT 'queued',
    "is_copy" BOOLEAN NOT NULL,
    "due_at" TIMESTAMPTZ(3) NOT NULL,
    "region" JSONB,
    "cleared" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "payee_readings_pkey" PRIMARY KEY ("item_id")
);

-- CreateTable
CREATE TABLE "issue_files" (
    "id" UUID NOT NULL,
    "client_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "channel" "channel" NOT NULL,
    "status" "issue_file_status" NOT NULL DEFAULT 'processing',
    "layout_id" TEXT,
    "mapping_id" UUID,
    "mapping_name" TEXT NOT NULL,
    "mapping_version" INTEGER,
    "mapping_definition" JSONB NOT NULL,
    "options" JSONB NOT NULL,
    "permitted_account_ids" UUID[],
    "item_count" INTEGER NOT NULL DEFAULT 0,
    "total_cents" BIGINT NOT NULL DEFAULT 0,
    "loaded_count" INTEGER NOT NULL DEFAULT 0,
    "skipped_count" INTEGER NOT NULL DEFAULT 0,
    "problem_count" INTEGER NOT NULL DEFAULT 0,
    "uploader_kind" "actor_kind" NOT NULL,
    "uploader_id" UUID,
    "uploader_name" TEXT NOT NULL,
    "uploader_role" "role",
    "received_at" TIMESTAMPTZ(3) NOT NULL,
    "processed_at" TIMESTAMPTZ(3),
    "reviewer_name" TEXT,
    "arrival" BIGSERIAL NOT NULL,

    CONSTRAINT "issue_files_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "issue_file_accounts" (
    "file_id" UUID NOT NULL,
    "account_id" UUID NOT NULL,
    "item_count" INTEGER NOT NULL,
    "total_cents" BIGINT NOT NULL,

    CONSTRAINT "issue_file_accounts_pkey" PRIMARY KEY ("file_id","account_id")
);

-- CreateTable
CREATE TABLE "issue_rows" (
    "file_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "line" INTEGER NOT NULL,
    "account_id" UUID NOT NULL,
    "serial" BIGINT NOT NULL,
    "type" "row_type" NOT NULL,
    "amount_cents" BIGINT NOT NULL,
    "issue_date" DATE,
    "void_date" DATE,
    "payee" TEXT,
    "payee_cut_at" INTEGER,
    "payee_address" TEXT,
    "notes" TEXT,
    "skip_reason" "skip_reason",

    CONSTRAINT "issue_rows_pkey" PRIMARY KEY ("file_id","position")
);

-- CreateTable
CREATE TABLE "issued_checks" (
    "id" BIGSERIAL NOT NULL,
    "account_id" UUID NOT NULL,
    "serial" BIGINT NOT NULL,
    "state" "check_state" NOT NULL,
    "was_issued" BOOLEAN NOT NULL,
    "amount_cents" BIGINT NOT NULL,
    "issue_date" DATE,
    "void_date" DATE,
    "payee" TEXT,
    "payee_cut_at" INTEGER,
    "payee_address" TEXT,
    "notes" TEXT,
    "presence" "presence" NOT NULL DEFAULT 'none',
    "paid_date" DATE,
    "origin_file_id" UUID,
    "era" BIGINT NOT NULL GENERATED ALWAYS AS (id >> 18) STORED,

    CONSTRAINT "issued_checks_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "check_events" (
    "id" BIGSERIAL NOT NULL,
    "check_id" BIGINT NOT NULL,
    "type" "check_event_type" NOT NULL,
    "before" JSONB,
    "after" JSONB NOT NULL,
    "file_id" UUID,
    "line" INTEGER,
    "author_name" TEXT NOT NULL,
    "author_role" "role",
    "approver_name" TEXT,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "check_events_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "back_outs" (
    "file_id" UUID NOT NULL,
    "state" "back_out_state" NOT NULL DEFAULT 'queued',
    "author_kind" "actor_kind" NOT NULL,
    "author_id" UUID NOT NULL,
    "author_name" TEXT NOT NULL,
    "author_role" "role" NOT NULL,
    "approver_name" TEXT,
    "undone_count" INTEGER NOT NULL DEFAULT 0,
    "kept_count" INTEGER NOT NULL DEFAULT 0,
    "finished_at" TIMESTAMPTZ(3),

    CONSTRAINT "back_outs_pkey" PRIMARY KEY ("file_id")
);

-- CreateTable
CREATE TABLE "kept_checks" (
    "file_id" UUID NOT NULL,
    "check_id" BIGINT NOT NULL,
    "reason" "kept_reason" NOT NULL,

    CONSTRAINT "kept_checks_pkey" PRIMARY KEY ("file_id","check_id")
);

-- CreateTable
CREATE TABLE "sessions" (
    "id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "method" "sign_in_method" NOT NULL,
    "second_factor" "second_factor",
    "address" TEXT,
    "user_agent" TEXT,
    "offered_totp_secret" TEXT,
    "started_at" TIMESTAMPTZ(3) NOT NULL,
    "admitted_at" TIMESTAMPTZ(3),
    "last_seen_at" TIMESTAMPTZ(3) NOT NULL,
    "ended_at" TIMESTAMPTZ(3),

    CONSTRAINT "sessions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "recovery_codes" (
    "user_id" UUID NOT NULL,
    "code_hash" TEXT NOT NULL,

    CONSTRAINT "recovery_codes_pkey" PRIMARY KEY ("user_id","code_hash")
);

-- CreateTable
CREATE TABLE "attempt_counts" (
    "key" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "lapses_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "attempt_counts_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "statement_reports" (
    "id" BIGSERIAL NOT NULL,
    "file_id" UUID NOT NULL,
    "account_id" UUID NOT NULL,
    "as_of_date" DATE NOT NULL,
    "as_of_time" TEXT NOT NULL,
    "is_prior_day" BOOLEAN NOT NULL,
    "is_final" BOOLEAN NOT NULL,
    "is_correction" BOOLEAN NOT NULL,
    "currency" TEXT NOT NULL,

    CONSTRAINT "statement_reports_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "statement_balances" (
    "id" BIGSERIAL NOT NULL,
    "report_id" BIGINT NOT NULL,
    "type_code" TEXT NOT NULL,
    "amount_cents" BIGINT,
    "item_count" INTEGER,

    CONSTRAINT "statement_balances_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "statement_transactions" (
    "id" BIGSERIAL NOT NULL,
    "report_id" BIGINT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "type_code" TEXT NOT NULL,
    "is_credit" BOOLEAN,
    "amount_cents" BIGINT NOT NULL,
    "bank_reference" TEXT,
    "customer_reference" TEXT,
    "text" TEXT,

    CONSTRAINT "statement_transactions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "teller_inquiries" (
    "id" BIGSERIAL NOT NULL,
    "account_id" UUID,
    "account_number" TEXT NOT NULL,
    "serial" BIGINT NOT NULL,
    "amount_cents" BIGINT NOT NULL,
    "payee" TEXT,
    "referred" BOOLEAN NOT NULL,
    "reasons" "exception_reason"[],
    "teller_id" UUID NOT NULL,
    "teller_name" TEXT NOT NULL,
    "item_id" BIGINT,
    "presented_again" BOOLEAN NOT NULL DEFAULT false,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "teller_inquiries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhook_endpoints" (
    "id" UUID NOT NULL,
    "client_id" UUID,
    "name" TEXT NOT NULL,
    "sealed_url" TEXT NOT NULL,
    "shown_url" TEXT NOT NULL,
    "events" TEXT[],
    "sealed_secret" TEXT NOT NULL,
    "sealed_previous_secret" TEXT,
    "previous_secret_until" TIMESTAMPTZ(3),
    "state" "endpoint_state" NOT NULL,
    "state_note" TEXT,
    "maker_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "busy_until" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "rest_until" TIMESTAMPTZ(3),
    "failing_since" TIMESTAMPTZ(3),
    "alerted_at" TIMESTAMPTZ(3),
    "deleted_at" TIMESTAMPTZ(3),

    CONSTRAINT "webhook_endpoints_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhook_deliveries" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "arrival" BIGSERIAL NOT NULL,
    "endpoint_id" UUID NOT NULL,
    "type" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "occurred_at" TIMESTAMPTZ(3) NOT NULL,
    "state" "delivery_state" NOT NULL DEFAULT 'queued',
    "attempt_count" INTEGER NOT NULL DEFAULT 0,
    "next_attempt_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "queued_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "webhook_deliveries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhook_attempts" (
    "id" BIGSERIAL NOT NULL,
    "delivery_id" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "duration_milliseconds" INTEGER NOT NULL,
    "status" INTEGER,
    "response" TEXT,
    "failure" TEXT,

    CONSTRAINT "webhook_attempts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhook_hosts" (
    "id" UUID NOT NULL,
    "client_id" UUID,
    "host" TEXT NOT NULL,

    CONSTRAINT "webhook_hosts_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "users_email_key" ON "users"("email");

-- CreateIndex
CREATE INDEX "users_client_id_idx" ON "users"("client_id");

-- CreateIndex
CREATE UNIQUE INDEX "users_oidc_issuer_oidc_subject_key" ON "users"("oidc_issuer", "oidc_subject");

-- CreateIndex
CREATE UNIQUE INDEX "api_keys_key_hash_key" ON "api_keys"("key_hash");

-- CreateIndex
CREATE INDEX "api_keys_client_id_idx" ON "api_keys"("client_id");

-- CreateIndex
CREATE INDEX "api_keys_maker_id_idx" ON "api_keys"("maker_id");

-- CreateIndex
CREATE INDEX "api_keys_ssh_fingerprint_idx" ON "api_keys"("ssh_fingerprint");

-- CreateIndex
CREATE INDEX "entitlements_user_id_idx" ON "entitlements"("user_id");

-- CreateIndex
CREATE INDEX "entitlements_api_key_id_idx" ON "entitlements"("api_key_id");

-- CreateIndex
CREATE INDEX "remembered_answers_expires_at_idx" ON "remembered_answers"("expires_at");

-- CreateIndex
CREATE INDEX "ach_entries_rule_id_idx" ON "ach_entries"("rule_id");

-- CreateIndex
CREATE INDEX "ach_entries_company_id_idx" ON "ach_entries"("company_id");

-- CreateIndex
CREATE INDEX "ach_rules_account_id_idx" ON "ach_rules"("account_id");

-- CreateIndex
CREATE INDEX "approvals_client_id_state_idx" ON "approvals"("client_id", "state");

-- CreateIndex
CREATE INDEX "approvals_subject_id_idx" ON "approvals"("subject_id");

-- CreateIndex
CREATE INDEX "audit_entries_at_id_idx" ON "audit_entries"("at", "id");

-- CreateIndex
CREATE INDEX "audit_entries_client_id_at_id_idx" ON "audit_entries"("client_id", "at", "id");

-- CreateIndex
CREATE INDEX "audit_entries_actor_id_at_id_idx" ON "audit_entries"("actor_id", "at", "id");

-- CreateIndex
CREATE INDEX "audit_entries_subject_type_at_id_idx" ON "audit_entries"("subject_type", "at", "id");

-- CreateIndex
CREATE INDEX "audit_entries_subject_id_idx" ON "audit_entries"("subject_id");

-- CreateIndex
CREATE INDEX "audit_entries_action_idx" ON "audit_entries"("action");

-- CreateIndex
CREATE UNIQUE INDEX "audit_entries_client_id_position_key" ON "audit_entries"("client_id", "position");

-- CreateIndex
CREATE UNIQUE INDEX "accounts_canonical_number_key" ON "accounts"("canonical_number");

-- CreateIndex
CREATE UNIQUE INDEX "accounts_client_id_code_key" ON "accounts"("client_id", "code");

-- CreateIndex
CREATE UNIQUE INDEX "downloads_file_id_key" ON "downloads"("file_id");

-- CreateIndex
CREATE INDEX "downloads_client_id_ordered_at_id_idx" ON "downloads"("client_id", "ordered_at", "id");

-- CreateIndex
CREATE INDEX "downloads_schedule_id_idx" ON "downloads"("schedule_id");

-- CreateIndex
CREATE INDEX "downloads_state_made_at_idx" ON "downloads"("state", "made_at");

-- CreateIndex
CREATE INDEX "schedules_client_id_idx" ON "schedules"("client_id");

-- CreateIndex
CREATE INDEX "extract_layouts_client_id_idx" ON "extract_layouts"("client_id");

-- CreateIndex
CREATE UNIQUE INDEX "acknowledgments_file_id_kind_key" ON "acknowledgments"("file_id", "kind");

-- CreateIndex
CREATE INDEX "interchange_claims_file_id_idx" ON "interchange_claims"("file_id");

-- CreateIndex
CREATE UNIQUE INDEX "exceptions_item_id_key" ON "exceptions"("item_id");

-- CreateIndex
CREATE INDEX "exceptions_account_id_deadline_idx" ON "exceptions"("account_id", "deadline");

-- CreateIndex
CREATE INDEX "exceptions_deadline_item_id_idx" ON "exceptions"("deadline", "item_id");

-- CreateIndex
CREATE INDEX "exceptions_account_id_serial_idx" ON "exceptions"("account_id", "serial");

-- CreateIndex
CREATE INDEX "exceptions_misread" ON "exceptions"("account_id", "read_serial") WHERE (misread);

-- CreateIndex
CREATE INDEX "exceptions_not_reported" ON "exceptions"("deadline", "id") WHERE (decision_file_id IS NULL);

-- CreateIndex
CREATE INDEX "exceptions_not_closed" ON "exceptions"("deadline") WHERE (closed_at IS NULL);

-- CreateIndex
CREATE INDEX "decisions_exception_id_idx" ON "decisions"("exception_id");

-- CreateIndex
CREATE UNIQUE INDEX "outgoing_files_kind_business_date_number_key" ON "outgoing_files"("kind", "business_date", "number");

-- CreateIndex
CREATE INDEX "file_expectations_client_id_idx" ON "file_expectations"("client_id");

-- CreateIndex
CREATE INDEX "file_expectations_next_look_at_idx" ON "file_expectations"("next_look_at");

-- CreateIndex
CREATE UNIQUE INDEX "mailboxes_client_id_key" ON "mailboxes"("client_id");

-- CreateIndex
CREATE UNIQUE INDEX "mailboxes_user_name_key" ON "mailboxes"("user_name");

-- CreateIndex
CREATE UNIQUE INDEX "inbound_folders_mailbox_id_name_key" ON "inbound_folders"("mailbox_id", "name");

-- CreateIndex
CREATE UNIQUE INDEX "waiting_uploads_key_id_folder_id_name_key" ON "waiting_uploads"("key_id", "folder_id", "name");

-- CreateIndex
CREATE INDEX "outbound_files_mailbox_id_id_idx" ON "outbound_files"("mailbox_id", "id");

-- CreateIndex
CREATE INDEX "outbound_files_stored_file_id_idx" ON "outbound_files"("stored_file_id");

-- CreateIndex
CREATE INDEX "outbound_files_posted_at_idx" ON "outbound_files"("posted_at");

-- CreateIndex
CREATE UNIQUE INDEX "outbound_files_mailbox_id_name_key" ON "outbound_files"("mailbox_id", "name");

-- CreateIndex
CREATE INDEX "mappings_client_id_idx" ON "mappings"("client_id");

-- CreateIndex
CREATE INDEX "alerts_user_id_id_idx" ON "alerts"("user_id", "id");

-- CreateIndex
CREATE INDEX "mails_queued" ON "mails"("next_attempt_at") WHERE (state = 'queued');

-- CreateIndex
CREATE INDEX "presentment_files_received_at_arrival_idx" ON "presentment_files"("received_at", "arrival");

-- CreateIndex
CREATE UNIQUE INDEX "presentment_files_accepted_once" ON "presentment_files"("sha256") WHERE (status = 'processed');

-- CreateIndex
CREATE INDEX "paid_items_account_id_serial_idx" ON "paid_items"("account_id", "serial");

-- CreateIndex
CREATE INDEX "paid_items_unnumbered" ON "paid_items"("account_id", "reference") WHERE (serial IS NULL);

-- CreateIndex
CREATE INDEX "paid_items_account_id_posted_date_id_idx" ON "paid_items"("account_id", "posted_date", "id");

-- CreateIndex
CREATE INDEX "paid_items_repeats" ON "paid_items"("repeats_id") WHERE (repeats_id IS NOT NULL);

-- CreateIndex
CREATE UNIQUE INDEX "paid_items_file_id_position_key" ON "paid_items"("file_id", "position");

-- CreateIndex
CREATE UNIQUE INDEX "paid_items_matched_once" ON "paid_items"("account_id", "serial") WHERE (disposition = 'matched');

-- CreateIndex
CREATE INDEX "item_images_kept" ON "item_images"("kept_at") WHERE (purged_at IS NULL);

-- CreateIndex
CREATE INDEX "payee_readings_unsettled" ON "payee_readings"("file_id") WHERE (state <> 'settled');

-- CreateIndex
CREATE INDEX "issue_files_client_id_received_at_arrival_idx" ON "issue_files"("client_id", "received_at", "arrival");

-- CreateIndex
CREATE INDEX "issue_files_received_at_arrival_idx" ON "issue_files"("received_at", "arrival");

-- CreateIndex
CREATE UNIQUE INDEX "issue_files_accepted_once" ON "issue_files"("client_id", "sha256") WHERE (status = ANY (ARRAY['awaiting_approval'::issue_file_status, 'processed'::issue_file_status, 'processed_with_exceptions'::issue_file_status]));

-- CreateIndex
CREATE INDEX "issue_file_accounts_account_id_idx" ON "issue_file_accounts"("account_id");

-- CreateIndex
CREATE INDEX "issued_checks_era_payee_idx" ON "issued_checks" USING GIN ("era" int8_ops, "payee" gin_trgm_ops);

-- CreateIndex
CREATE UNIQUE INDEX "issued_checks_account_id_serial_key" ON "issued_checks"("account_id", "serial");

-- CreateIndex
CREATE INDEX "check_events_check_id_idx" ON "check_events"("check_id");

-- CreateIndex
CREATE INDEX "check_events_file_id_idx" ON "check_events"("file_id");

-- CreateIndex
CREATE INDEX "sessions_user_id_started_at_idx" ON "sessions"("user_id", "started_at");

-- CreateIndex
CREATE INDEX "statement_reports_account_id_as_of_date_idx" ON "statement_reports"("account_id", "as_of_date");

-- CreateIndex
CREATE INDEX "statement_reports_file_id_idx" ON "statement_reports"("file_id");

-- CreateIndex
CREATE INDEX "statement_balances_report_id_idx" ON "statement_balances"("report_id");

-- CreateIndex
CREATE INDEX "statement_transactions_report_id_id_idx" ON "statement_transactions"("report_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "statement_transactions_report_id_fingerprint_key" ON "statement_transactions"("report_id", "fingerprint");

-- CreateIndex
CREATE UNIQUE INDEX "teller_inquiries_item_id_key" ON "teller_inquiries"("item_id");

-- CreateIndex
CREATE INDEX "teller_inquiries_account_id_serial_idx" ON "teller_inquiries"("account_id", "serial");

-- CreateIndex
CREATE INDEX "teller_inquiries_at_id_idx" ON "teller_inquiries"("at", "id");

-- CreateIndex
CREATE INDEX "webhook_endpoints_client_id_idx" ON "webhook_endpoints"("client_id");

-- CreateIndex
CREATE INDEX "webhook_deliveries_endpoint_id_arrival_idx" ON "webhook_deliveries"("endpoint_id", "arrival");

-- CreateIndex
CREATE INDEX "webhook_deliveries_queued" ON "webhook_deliveries"("endpoint_id", "next_attempt_at", "arrival") WHERE (state = 'queued');

-- CreateIndex
CREATE INDEX "webhook_deliveries_queued_at_idx" ON "webhook_deliveries"("queued_at");

-- CreateIndex
CREATE INDEX "webhook_attempts_delivery_id_id_idx" ON "webhook_attempts"("delivery_id", "id");

-- AddForeignKey
ALTER TABLE "users" ADD CONSTRAINT "users_client_id_fkey" FOREIGN KEY ("client_id") REFERENCES "clients"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_client_id_fkey" FOREIGN KEY ("client_id") REFERENCES "clients"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_maker_id_fkey" FOREIGN KEY ("maker_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "entitlements" ADD CONSTRAINT "entitlements_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "entitlements" ADD CONSTRAINT "entitlements_api_key_id_fkey" FOREIGN KEY ("api_key_id") REFERENCES "api_keys"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "entitlements" ADD CONSTRAINT "entitlements_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "access_links" ADD CONSTRAINT "access_links_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ach_entries" ADD CONSTRAINT "ach_entries_item_id_fkey" FOREIGN KEY ("item_id") REFERENCES "paid_items"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ach_entries" ADD CONSTRAINT "ach_entries_rule_id_fkey" FOREIGN KEY ("rule_id") REFERENCES "ach_rules"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ach_rules" ADD CONSTRAINT "ach_rules_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "approvals" ADD CONSTRAINT "approvals_client_id_fkey" FOREIGN KEY ("client_id") REFERENCES "clients"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "accounts" ADD CONSTRAINT "accounts_client_id_fkey" FOREIGN KEY ("client_id") REFERENCES "clients"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "downloads" ADD CONSTRAINT "downloads_client_id_fkey" FOREIGN KEY ("client_id") REFERENCES "clients"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "downloads" ADD CONSTRAINT "downloads_schedule_id_fkey" FOREIGN KEY ("schedule_id") REFERENCES "schedules"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "downloads" ADD CONSTRAINT "downloads_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "stored_files"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "schedules" ADD CONSTRAINT "schedules_client_id_fkey" FOREIGN KEY ("client_id") REFERENCES "clients"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "schedules" ADD CONSTRAINT "schedules_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "extract_layouts" ADD CONSTRAINT "extract_layouts_client_id_fkey" FOREIGN KEY ("client_id") REFERENCES "clients"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "acknowledgments" ADD CONSTRAINT "acknowledgments_id_fkey" FOREIGN KEY ("id") REFERENCES "stored_files"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "acknowledgments" ADD CONSTRAINT "acknowledgments_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "issue_files"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "interchange_claims" ADD CONSTRAINT "interchange_claims_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "issue_files"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "exceptions" ADD CONSTRAINT "exceptions_item_id_fkey" FOREIGN KEY ("item_id") REFERENCES "paid_items"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "exceptions" ADD CONSTRAINT "exceptions_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "exceptions" ADD CONSTRAINT "exceptions_return_file_id_fkey" FOREIGN KEY ("return_file_id") REFERENCES "outgoing_files"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "exceptions" ADD CONSTRAINT "exceptions_decision_file_id_fkey" FOREIGN KEY ("decision_file_id") REFERENCES "outgoing_files"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "decisions" ADD CONSTRAINT "decisions_exception_id_fkey" FOREIGN KEY ("exception_id") REFERENCES "exceptions"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "outgoing_files" ADD CONSTRAINT "outgoing_files_id_fkey" FOREIGN KEY ("id") REFERENCES "stored_files"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "file_expectations" ADD CONSTRAINT "file_expectations_client_id_fkey" FOREIGN KEY ("client_id") REFERENCES "clients"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "file_expectations" ADD CONSTRAINT "file_expectations_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "file_expectations" ADD CONSTRAINT "file_expectations_mapping_id_fkey" FOREIGN KEY ("mapping_id") REFERENCES "mappings"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "stored_file_chunks" ADD CONSTRAINT "stored_file_chunks_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "stored_files"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "file_drafts" ADD CONSTRAINT "file_drafts_id_fkey" FOREIGN KEY ("id") REFERENCES "stored_files"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "file_progress" ADD CONSTRAINT "file_progress_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "stored_files"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "file_problems" ADD CONSTRAINT "file_problems_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "stored_files"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "mailboxes" ADD CONSTRAINT "mailboxes_client_id_fkey" FOREIGN KEY ("client_id") REFERENCES "clients"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "inbound_folders" ADD CONSTRAINT "inbound_folders_mailbox_id_fkey" FOREIGN KEY ("mailbox_id") REFERENCES "mailboxes"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "inbound_folders" ADD CONSTRAINT "inbound_folders_mapping_id_fkey" FOREIGN KEY ("mapping_id") REFERENCES "mappings"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "inbound_folders" ADD CONSTRAINT "inbound_folders_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "waiting_uploads" ADD CONSTRAINT "waiting_uploads_folder_id_fkey" FOREIGN KEY ("folder_id") REFERENCES "inbound_folders"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "waiting_uploads" ADD CONSTRAINT "waiting_uploads_id_fkey" FOREIGN KEY ("id") REFERENCES "stored_files"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "outbound_files" ADD CONSTRAINT "outbound_files_mailbox_id_fkey" FOREIGN KEY ("mailbox_id") REFERENCES "mailboxes"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "outbound_files" ADD CONSTRAINT "outbound_files_stored_file_id_fkey" FOREIGN KEY ("stored_file_id") REFERENCES "stored_files"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "outbound_files" ADD CONSTRAINT "outbound_files_issue_file_id_fkey" FOREIGN KEY ("issue_file_id") REFERENCES "issue_files"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "outbound_files" ADD CONSTRAINT "outbound_files_download_id_fkey" FOREIGN KEY ("download_id") REFERENCES "downloads"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "mappings" ADD CONSTRAINT "mappings_client_id_fkey" FOREIGN KEY ("client_id") REFERENCES "clients"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "assigned_mappings" ADD CONSTRAINT "assigned_mappings_mapping_id_fkey" FOREIGN KEY ("mapping_id") REFERENCES "mappings"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "assigned_mappings" ADD CONSTRAINT "assigned_mappings_client_id_fkey" FOREIGN KEY ("client_id") REFERENCES "clients"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "alerts" ADD CONSTRAINT "alerts_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "alert_choices" ADD CONSTRAINT "alert_choices_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "mails" ADD CONSTRAINT "mails_id_fkey" FOREIGN KEY ("id") REFERENCES "alerts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "presentment_files" ADD CONSTRAINT "presentment_files_id_fkey" FOREIGN KEY ("id") REFERENCES "stored_files"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "paid_items" ADD CONSTRAINT "paid_items_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "presentment_files"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "paid_items" ADD CONSTRAINT "paid_items_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "item_images" ADD CONSTRAINT "item_images_item_id_fkey" FOREIGN KEY ("item_id") REFERENCES "paid_items"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "item_origins" ADD CONSTRAINT "item_origins_item_id_fkey" FOREIGN KEY ("item_id") REFERENCES "paid_items"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payee_readings" ADD CONSTRAINT "payee_readings_item_id_fkey" FOREIGN KEY ("item_id") REFERENCES "paid_items"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "issue_files" ADD CONSTRAINT "issue_files_id_fkey" FOREIGN KEY ("id") REFERENCES "stored_files"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "issue_files" ADD CONSTRAINT "issue_files_client_id_fkey" FOREIGN KEY ("client_id") REFERENCES "clients"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "issue_files" ADD CONSTRAINT "issue_files_mapping_id_fkey" FOREIGN KEY ("mapping_id") REFERENCES "mappings"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "issue_file_accounts" ADD CONSTRAINT "issue_file_accounts_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "issue_files"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "issue_file_accounts" ADD CONSTRAINT "issue_file_accounts_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "issued_checks" ADD CONSTRAINT "issued_checks_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "check_events" ADD CONSTRAINT "check_events_check_id_fkey" FOREIGN KEY ("check_id") REFERENCES "issued_checks"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "check_events" ADD CONSTRAINT "check_events_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "issue_files"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "back_outs" ADD CONSTRAINT "back_outs_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "issue_files"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "kept_checks" ADD CONSTRAINT "kept_checks_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "back_outs"("file_id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "kept_checks" ADD CONSTRAINT "kept_checks_check_id_fkey" FOREIGN KEY ("check_id") REFERENCES "issued_checks"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "recovery_codes" ADD CONSTRAINT "recovery_codes_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "statement_reports" ADD CONSTRAINT "statement_reports_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "presentment_files"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "statement_reports" ADD CONSTRAINT "statement_reports_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "statement_balances" ADD CONSTRAINT "statement_balances_report_id_fkey" FOREIGN KEY ("report_id") REFERENCES "statement_reports"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "statement_transactions" ADD CONSTRAINT "statement_transactions_report_id_fkey" FOREIGN KEY ("report_id") REFERENCES "statement_reports"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "teller_inquiries" ADD CONSTRAINT "teller_inquiries_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "teller_inquiries" ADD CONSTRAINT "teller_inquiries_item_id_fkey" FOREIGN KEY ("item_id") REFERENCES "paid_items"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhook_endpoints" ADD CONSTRAINT "webhook_endpoints_client_id_fkey" FOREIGN KEY ("client_id") REFERENCES "clients"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhook_endpoints" ADD CONSTRAINT "webhook_endpoints_maker_id_fkey" FOREIGN KEY ("maker_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_endpoint_id_fkey" FOREIGN KEY ("endpoint_id") REFERENCES "webhook_endpoints"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhook_attempts" ADD CONSTRAINT "webhook_attempts_delivery_id_fkey" FOREIGN KEY ("delivery_id") REFERENCES "webhook_deliveries"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhook_hosts" ADD CONSTRAINT "webhook_hosts_client_id_fkey" FOREIGN KEY ("client_id") REFERENCES "clients"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- Recorded here, so that no crash can come between the change and Prisma's record of it.
DO $$ BEGIN
  UPDATE _prisma_migrations SET finished_at = now() WHERE finished_at IS NULL AND rolled_back_at IS NULL;
EXCEPTION WHEN undefined_table THEN NULL;
END $$;

COMMIT;
