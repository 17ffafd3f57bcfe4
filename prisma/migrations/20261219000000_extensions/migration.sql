BEGIN;

-- Indexes the search for any part of a payee. It ships with Postgres, and a database's owner may add it.
CREATE EXTENSION IF NOT EXISTS pg_trgm;

COMMIT;
