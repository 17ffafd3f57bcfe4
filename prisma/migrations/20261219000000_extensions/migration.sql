BEGIN;

-- These index the search for any part of a payee. They ship with Postgres, and a database's owner may add them.
CREATE EXTENSION IF NOT EXISTS pg_trgm;
CREATE EXTENSION IF NOT EXISTS btree_gin;

COMMIT;
