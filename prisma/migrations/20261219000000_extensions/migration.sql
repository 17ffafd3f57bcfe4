BEGIN;

-- These index the search for any part of a payee. They ship with Postgres, and a database's owner may add them.
CREATE EXTENSION IF NOT EXISTS pg_trgm;
CREATE EXTENSION IF NOT EXISTS btree_gin;

-- Recorded here, so that no crash can come between the change and Prisma's record of it.
DO $$ BEGIN
  UPDATE _prisma_migrations SET finished_at = now() WHERE finished_at IS NULL AND rolled_back_at IS NULL;
EXCEPTION WHEN undefined_table THEN NULL;
END $$;

COMMIT;
